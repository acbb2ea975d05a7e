import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as acceleration from '../../examples/acceleration.mjs';
import { hosted } from '../../src/engines/layers/index.js';
import { layeredSearch } from '../../src/engines/layers/layered-search.js';
import { RuleFailure } from '../../src/engines/layers/own-rules/rule-failure.js';
import { loadedRules } from '../../src/rules/rule-module.js';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { folderWith } from '../support/files.js';
import { KURUCZ, problem, run } from '../support/formulas.js';
import { walkOn } from '../support/layers.js';
import { flawsOf, snapshot } from '../support/paper-definitions.js';
import { findingsIn, fuzz } from '../support/runs.js';

const host = {
  file: 'mine.mjs',
  hasOverrun: () => false,
  watching: (call) => call(),
  describe: (thrown) => ({ what: `threw ${thrown}` }),
};
const own = (module) => ({ ...hosted(module, host), without: module.without, rules: { file: 'mine.mjs', source: '' } });
const written = (source) => ['--rules', join(folderWith({ 'mine.mjs': source }), 'mine.mjs')];
const WALKS = corpusRows('walks.csv').filter(({ needs }) => needs !== 'dia');

/** Each fresh layer of the corpus's walks, with each of its seeds. */
function pairsOfSeeds() {
  const pairs = [];
  const apply = (G) => void (G.labels.length <= 9 && pairs.push(...G.seeds.map((H) => [H, G])));
  for (const { formula, logic, branch, lift } of WALKS)
    walkOn(formula, { logic, branch, lift, layers: 7, ...own({ rules: [{ name: 'mine', apply }] }) });
  return pairs;
}

const formulasOf = ({ inputs, outputs }) => [...inputs, ...outputs.map((each) => `${each}°`)];
const includes = (x, y) => formulasOf(x).every((each) => formulasOf(y).includes(each));
const LIKENESSES = [
  ['equivalence', (x, y) => includes(x, y) && includes(y, x)],
  ['inclusion', includes],
];
const ids = (pairing) => pairing && [...pairing].map(([x, ys]) => [x.id, ys.map(({ id }) => id).sort()]);

test.each(LIKENESSES)('a simulation by %s is the greatest relation that meets S1 and S2', (by, isLike) => {
  const outcomes = new Set();
  for (const [H, G] of pairsOfSeeds()) {
    const partners = new Map(H.labels.map((x) => [x, G.labels.filter((y) => isLike(x, y))]));
    const stays = (x, y) =>
      H.labels.every(
        (z) =>
          (!x.sees(z) || partners.get(z).some((v) => y.sees(v))) &&
          (!z.sees(x) || partners.get(z).some((v) => v.sees(y))),
      );
    for (let round = 0; round < H.labels.length * G.labels.length; round++)
      for (const [x, ys] of partners)
        partners.set(
          x,
          ys.filter((y) => stays(x, y)),
        );
    const isTotal = [...partners.values()].every((ys) => ys.length > 0);
    expect(ids(H.simulationBy(G, by))).toEqual(isTotal ? ids(partners) : undefined);
    outcomes.add(isTotal);
  }
  expect(outcomes.size).toBe(2);
});

test.each(LIKENESSES)('an embedding by %s is an injective map that keeps R both ways', (by, isLike) => {
  const covers = (xs, ys) => xs.every((x) => ys.some((y) => isLike(x, y)));
  const matches = ({ labels: xs }, { labels: ys }) => covers(xs, ys) && (by === 'inclusion' || covers(ys, xs));
  const treeOf = ({ labels }, root) => [root, ...labels.filter((x) => x !== root && root.sees(x))];
  const outcomes = new Set();
  for (const [H, G] of pairsOfSeeds()) {
    const [sources, targets] = [treeOf(H, H.suricata), treeOf(G, G.suricata)];
    const agree = (images) => {
      const [x, y] = [sources[images.length - 1], images.at(-1)];
      return (
        matches(x.cluster, y.cluster) &&
        images.every((v, at) => sources[at].sees(x) === v.sees(y) && x.sees(sources[at]) === y.sees(v))
      );
    };
    const extend = (images) =>
      agree(images) &&
      (images.length === sources.length || targets.some((y) => !images.includes(y) && extend([...images, y])));
    const embeds = extend([G.suricata]);
    expect(H.suricata.treeEmbedsIn(G.suricata, by)).toBe(embeds);
    outcomes.add(embeds);
  }
  expect(outcomes.size).toBe(2);
});

describe('`simulates`', () => {
  const EAGER = 'export const simulates = (lower, upper) => new Map(upper.labels.map((x) => [x, lower.labels]));';

  test('as the paper has it changes no walk, and one that finds nothing stops none', () => {
    const paper = own({ simulates: (lower, upper) => upper.simulationBy(lower) });
    const [usual, same, never] = [{}, paper, own({ simulates() {} })].map((rules) =>
      walkOn(KURUCZ, { branch: 'late', layers: 20, ...rules }),
    );
    expect([same.stop, same.widths, never.stop.kind]).toEqual([usual.stop, usual.widths, 'layer limit']);
    expect(usual.stop.kind).toBe('simulated');
    const counters = (rules) => run(layeredSearch(rules), problem('~~[][]~a', 'is4')).counters;
    expect(counters(paper)['layers.simulates']).toBe(counters({ blocking: 'paper' })['layers.simulated']);
    expect(counters(paper)['layers.simulates']).toBeGreaterThan(0);
  });

  test('gives no verdict where it is wrong, and that is a finding against the module', () => {
    const rules = written(EAGER);
    const { status, stdout } = birel(['decide', 'a -> b -> a', '--json', ...rules]);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      3,
      { verdict: 'unknown', reason: expect.stringMatching(/`simulates` in .*mine.mjs, but the kernel rejects/) },
    ]);
    const { out } = fuzz(['--count', '100', '--generator', 'valid', ...rules]);
    expect(findingsIn(out).map(({ kind }) => kind)).toEqual(['unsound-simulation']);
    expect(jsonLines(birel(['replay', out, '--json']).stdout)).toMatchObject([{ outcome: 'reproduced' }]);
  });

  test.each([
    ['true', () => true],
    ['the labels the wrong way round', (lower, upper) => new Map([[lower.labels[0], upper.labels]])],
    ['a label without a partner', (_, upper) => new Map([[upper.labels[0], []]])],
  ])('must not give %s', (_, simulates) => {
    expect(() => walkOn(KURUCZ, own({ simulates }))).toThrow(
      'in layer 1, the rule simulates must give nothing, or a Map',
    );
  });
});

test('after any move on a saturated layer, it is nice and saturated again, and the verdict right or unknown', () => {
  const formulas = [KURUCZ, '~(<>(a & <>b) & <><>c & []~~d)', '<>a & <>(b & [](~b | d) & <>c) -> ~~<>~~c'];
  let carriedOut = 0;
  const property = (text, logic, kind, picks) => {
    const afterSaturation = ({ labels }) => {
      const [x, y] = picks.map((pick) => labels[pick % labels.length]);
      return [{ cluster: [x, y] }, { merge: y, into: x }, { delete: y }][kind];
    };
    const rules = own({ rules: [{ name: 'mine', afterSaturation }] });
    const tolerant = (layer) => {
      try {
        if (!layer.fired.mine) return rules.afterSaturation(layer) && ++carriedOut > 0;
      } catch (thrown) {
        if (!(thrown instanceof RuleFailure)) throw thrown;
      }
      if (layer.below && layer.labels.length < 10)
        expect(flawsOf(snapshot(layer), snapshot(layer.below), logic)).toEqual([]);
      return false;
    };
    // A layer that is left unsaturated gives a countermodel that the kernel rejects, and that throws.
    const { verdict } = run(layeredSearch({ ...rules, afterSaturation: tolerant }), problem(text, logic), {
      steps: 10_000,
    });
    expect(['unknown', text === formulas[2] ? 'valid' : 'invalid']).toContain(verdict);
  };
  const picks = fc.tuple(fc.nat(5), fc.nat(5));
  fc.assert(fc.property(fc.constantFrom(...formulas), fc.constantFrom('is4', 'ik4'), fc.nat(2), picks, property));
  expect(carriedOut).toBeGreaterThan(30);
});

test('a loop after saturation spreads the boxes that it reaches, and blame gives its reason', () => {
  const rules = written(`export const rules = [{ name: 'late', afterSaturation: ({ labels: [x, y] }) =>
    y && !y.sees(x) && { cluster: [x, y], reason: 'on a\\nhunch' } }];`);
  const { stdout } = birel(['decide', '~a & <>[]a -> false', '--explain', ...rules]);
  expect(stdout).toMatch(/To blame: your rule late in layer 1, where .* becomes a cluster \(on a\S+hunch\)/);
});

test.each([
  ["export const rules = [{ name: 'a', apply() {} }]; export const wihtout = ['leaf'];", 'exports "wihtout"'],
  ["export default { rules: [{ name: 'a', apply() {} }], simulate() {} };", 'exports "simulate"'],
  ["export const rules = [{ name: 'a', apply() {} }]; export default () => {};", 'exports "default"'],
  ['export const simulates = true;', '`simulates` must be a function'],
  ["export const rules = [{ name: 'a', apply() {}, afterSaturation: 1 }];", 'needs a function'],
])('the module %j is refused', async (source, message) => {
  await expect(loadedRules({ rules: { file: 'mine.mjs', source } })).rejects.toThrow(message);
});

describe('the acceleration rule', () => {
  test.each(WALKS)('stops $name in $logic ($needs)', ({ formula, logic, branch, lift }) => {
    expect(walkOn(formula, { logic, branch, lift, layers: 60, ...own(acceleration) }).outcome).not.toBe('cut');
  });

  test('names its seed under --explain', () => {
    const rules = ['--rules', join(projectRoot, 'examples/acceleration.mjs')];
    expect(birel(['walk', '~[]<><>~~[]a', '--explain', ...rules]).stdout).toContain(
      'Your rule accelerate fires: the interval from 15 to 17 becomes a cluster (because of the seed of layer 2).',
    );
  });
});
