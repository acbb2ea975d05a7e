import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layeredSearch } from '../../../src/engines/layers/layered-search.js';
import { applyOwnRule } from '../../../src/engines/layers/own-rules/apply.js';
import { RuleFailure } from '../../../src/engines/layers/own-rules/rule-failure.js';
import { loadedRules } from '../../../src/rules/rule-module.js';
import { birel, jsonLines, projectRoot, scratchFolder } from '../../support/cli.js';
import { KURUCZ, problem, run } from '../../support/formulas.js';
import { walkOn } from '../../support/layers.js';
import { flawsOf, snapshot } from '../../support/paper-definitions.js';

const host = {
  file: 'mine.mjs',
  hasOverrun: () => false,
  watching: (call) => call(),
  describe: (thrown) => ({ what: `threw ${thrown}` }),
};
const own = (apply) => (layer) => applyOwnRule(layer, [{ name: 'mine', apply }], host);
const walkWith = (apply, options = {}) => walkOn(KURUCZ, { branch: 'late', layers: 9, own: own(apply), ...options });

function saved(source, name = 'mine.mjs') {
  const file = join(scratchFolder(), name);
  writeFileSync(file, source);
  return file;
}

test.each([
  ['leaf', KURUCZ, 'late'],
  ['box', '[]<>a & []~[]false -> a', 'left'],
  ['imp', '[]true & []~~<><>a -> a', 'left'],
  ['triangle', '~([]<>true & []<>a & []~~a)', 'left'],
])('the built-in rule %s, switched off and reused, gives the same walk', (rule, text, branch) => {
  const reused = walkOn(text, { branch, without: [rule], own: own((layer) => layer.builtIn(rule)) });
  expect(reused.widths).toEqual(walkOn(text, { branch }).widths);
  expect(reused.growth.some(({ fired }) => fired.mine)).toBe(true);
});

test('a rule sees the layer, its pasts and the seeds as they were', () => {
  const seen = [];
  walkWith((layer) => void seen.push(layer), { layers: 4 });
  const { height, labels, suricata, seeds } = seen[2];
  expect([height, seeds.map((seed) => seed.height), suricata.outputs]).toEqual([3, [2, 1], ['false']]);
  expect(seeds[0].labels.map(({ inputs }) => inputs)).toEqual(seen[1].labels.map(({ inputs }) => inputs));
  expect(labels.map(({ pasts }) => pasts.map(({ id }) => id))).toEqual([[2], [3], [4]]);
  expect([labels[0].sees(labels[1]), labels[1].sees(labels[0])]).toEqual([true, false]);
  expect(labels.map((label) => label.isFutureOf(seeds[1].suricata))).toEqual([true, false, false]);
});

const inTree = (move) => (layer) => (layer.height === 4 ? move(layer) : undefined);

test.each([
  ['changes what it sees', ({ labels }) => labels.pop(), 'threw TypeError'],
  ['gives no move', () => 'yes', 'none of { cluster'],
  ['gives a number for a label', () => ({ delete: 3 }), 'no label'],
  ['names an old label', ({ seeds }) => ({ delete: seeds[0].suricata }), 'not in the fresh layer'],
  ['changes nothing', ({ suricata }) => ({ cluster: [suricata, suricata] }), 'would fire for ever'],
  ['clusters backwards', ({ labels }) => ({ cluster: [labels[1], labels[0]] }), 'not nice: label'],
  ['deletes the suricata', ({ labels }) => ({ delete: labels[0] }), 'delete the suricata'],
  ['merges the suricata away', ({ labels, suricata }) => ({ merge: suricata, into: labels[0] }), 'merge away'],
  ['deletes what has no stand-in', ({ labels }) => ({ delete: labels.at(-1) }), 'not nice: nothing simulates'],
])('a rule that %s gets a message', (_, move, message) => {
  expect(() => walkWith(inTree(move))).toThrow(message);
  expect(() => walkWith(inTree(move))).toThrow(/^mine.mjs: in layer 4, the rule mine .*\n {2}on .* in IS4$/);
});

test('whatever move is carried out, the sequent stays nice, and the verdict right or unknown', () => {
  const formulas = [KURUCZ, '~(<>(a & <>b) & <><>c & []~~d)', '<>a & <>(b & <>c) & []~~d -> ~~<>~~c'];
  let carriedOut = 0;
  const property = (text, logic, kind, picks) => {
    const posed = problem(text, logic);
    const rule = own(({ labels }) => {
      const [x, y] = picks.map((pick) => labels[pick % labels.length]);
      return [{ cluster: [x, y] }, { merge: y, into: x }, { delete: y }][kind];
    });
    const tolerant = (layer) => {
      try {
        if (layer.fired.mine || !rule(layer)) return false;
      } catch (thrown) {
        if (thrown instanceof RuleFailure) return false;
        throw thrown;
      }
      carriedOut++;
      if (layer.labels.length < 10) expect(flawsOf(snapshot(layer), snapshot(layer.below), logic)).toEqual([]);
      return true;
    };
    const search = layeredSearch({ own: tolerant, rules: { file: 'mine.mjs', source: '' } });
    expect(['unknown', text === formulas[2] ? 'valid' : 'invalid']).toContain(
      run(search, posed, { steps: 10_000 }).verdict,
    );
  };
  const picks = fc.tuple(fc.nat(5), fc.nat(5));
  fc.assert(fc.property(fc.constantFrom(...formulas), fc.constantFrom('is4', 'ik4'), fc.nat(2), picks, property));
  expect(carriedOut).toBeGreaterThan(30);
});

describe('a module', () => {
  const load = (source) => loadedRules({ rules: { file: 'mine.mjs', source } });

  test.each([
    ['export const rules = [\n}', 'mine.mjs:2: cannot be loaded: SyntaxError'],
    ['export const rule = 1;', 'must export `rules`'],
    ["export const rules = [{ name: 'My rule' }];", 'rule 1 needs a name'],
    ["export const rules = [{ name: 'leaf', apply() {} }];", 'is taken'],
    ["export const rules = [{ name: 'a' }];", 'needs a function'],
    ["export default { rules: [{ name: 'a', apply() {} }], without: ['lief'] };", '`without` must be'],
  ])('%j is refused', async (source, message) => {
    await expect(load(source)).rejects.toThrow(message);
  });

  test('that throws is named with its line, and without a stack trace', () => {
    expect(birel(['walk', 'a', '--rules', saved('\n\nnull.x;')]).stderr).toContain(
      'mine.mjs:3: cannot be loaded: TypeError',
    );
    const file = saved("module.exports.rules = [{ name: 'a',\n apply: (layer) => layer.no.such }];", 'mine.cjs');
    const { status, stderr } = birel(['decide', '~~a', '--rules', file]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/mine.cjs:2: in layer 1, the rule a threw TypeError.*\n {2}on ~~a in IS4\n$/),
    ]);
  });

  test('gives no verdict by a closure, and its finding replays until the file is mended', () => {
    const source =
      "export const rules = [{ name: 'all', apply: ({ labels: [x, y], suricata }) => y && y !== suricata && { merge: y, into: x } }];";
    const [file, text] = [saved(source), '<>a & ~a -> ~b'];
    const [result] = jsonLines(birel(['decide', text, '--rules', file, '--json']).stdout);
    expect(result).toMatchObject({ verdict: 'unknown', engine: 'layers', closed: true });
    const finding = join(scratchFolder(), 'finding.json');
    expect(birel(['reduce', text, '--rules', file, '--out', finding]).stdout).toMatch(/^unsound-closure/);
    writeFileSync(file, source.replace('y &&', 'false &&'));
    expect(birel(['replay', finding]).status).toBe(0);
    rmSync(file);
    expect(birel(['replay', finding])).toMatchObject({ status: 1, stderr: expect.stringContaining('as they were') });
  });

  test.each(['eager-loop.mjs', 'short-leaf-loop.mjs'])('such as the example %s can be short', (name) => {
    expect(readFileSync(join(projectRoot, 'examples', name), 'utf8').split('\n').length).toBeLessThan(40);
  });
});
