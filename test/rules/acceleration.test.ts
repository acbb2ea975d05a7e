import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as acceleration from '../../examples/acceleration.mjs';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt, GENERATORS } from '../../generators/registry.js';
import { hosted } from '../../src/engines/layers/index.js';
import { decideProblem } from '../../src/engines/portfolio.js';
import { printPlain } from '../../src/syntax/print.js';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { folderWith } from '../support/files.js';
import { walkOn } from '../support/layers.js';

/** The weak places of the rule that a fresh layer shows. This goes through the rule's pairs, without its guard. */
function weakPlacesIn(G) {
  const places = [];
  const s = G.suricata;
  const reaches = (x, y) => x === y || x.sees(y);
  for (const [distance, H] of G.seeds.filter(({ suricata }) => suricata.outputs[0] === s.outputs[0]).entries()) {
    const simulation = H.simulationBy(G, 'inclusion');
    if (simulation === undefined) continue;
    const ends = [];
    for (const [x, partners] of simulation)
      for (const f of G.labels.filter((label) => label.isFutureOf(x)))
        for (const y of partners.filter(({ inputs }) => inputs.every((input) => f.inputs.includes(input)))) {
          if (reaches(y, f) === reaches(f, y)) continue;
          ends.push(y.sees(f) ? f : y);
          if (y.sees(f) && y.sees(s) && !reaches(s, f) && !f.sees(s)) places.push('side branch');
          if (f === s && f.sees(y)) places.push('drift');
        }
    if (ends.some((u) => ends.some((v) => !reaches(u, v) && !reaches(v, u)))) places.push('two loops');
    if (ends.length === 0) places.push('no firing');
    if (distance >= 12) places.push('far seed');
  }
  return places;
}

const CASES = 60;
const BRANCHES = ['left', 'late'];
const LIFTS = ['root', 'random', 'root,root+1'];
const host = { file: 'spy.mjs', hasOverrun: () => false, watching: (call) => call(), describe: (what) => ({ what }) };

const drawn = (generator, index) =>
  caseAt({ ...DEFAULT_PARAMETERS, generator, size: GENERATORS[generator].size }, 1, index);

/** For each weak place, the number of walks that come to it. */
function walksThatReach(generator) {
  const counts = { 'side branch': 0, drift: 0, 'two loops': 0, 'no firing': 0, 'far seed': 0 };
  for (let index = 0; index < CASES; index++) {
    const { formula, logic } = drawn(generator, index);
    const met = [];
    const spy = { name: 'spy', apply: (G) => void met.push(...weakPlacesIn(G)) };
    const own = { ...hosted({ rules: [spy, ...acceleration.rules] }, host), rules: { file: host.file, source: '' } };
    const orders = { branch: BRANCHES[index % 2], lift: LIFTS[index % 3], layers: 30, steps: 60_000 };
    walkOn(printPlain(formula), { logic, without: acceleration.without, ...orders, ...own });
    for (const place of new Set(met)) counts[place]++;
  }
  return counts;
}

describe('the aimed generators', () => {
  const inMix = walksThatReach('mix');

  test.each([
    ['side-branch', 'side branch', 5],
    ['drift', 'drift', 5],
    ['two-loops', 'two loops', 5],
    ['far-seeds', 'far seed', 5],
    ['far-seeds', 'no firing', 2],
  ])('%s comes to "%s" over %i times as often as the mix', (generator, place, factor) => {
    expect(walksThatReach(generator)[place]).toBeGreaterThan(factor * Math.max(1, inMix[place]));
  });

  test.each(['side-branch', 'drift', 'two-loops', 'far-seeds'])('the formulas of %s are invalid', async (generator) => {
    for (let index = 0; index < 10; index++) {
      const { verdict } = await decideProblem(drawn(generator, index), { engine: 'lemmas', limits: {} });
      expect(verdict).toBe('invalid');
    }
  });
});

const SOURCE = readFileSync(join(projectRoot, 'examples/acceleration.mjs'), 'utf8');
/** This only keeps the suricata out of the interval's inside. */
const UNGUARDED = SOURCE.replace(/isInTheWay = .*/, 'isInTheWay = interval.slice(1, -1).includes(G.suricata);');
const written = (text) => ['--rules', join(folderWith({ 'rule.mjs': text }), 'rule.mjs')];
const witness = (family) => corpusRows('witnesses.csv').find(({ name }) => name === family).formula;

test.each([
  ['drift', 'ik4', UNGUARDED],
  ['lacking-future', 'is4', UNGUARDED.replace('f.inputs.includes(input)', 'true')],
])('a laxer form of the rule closes the witness %s, and the rule does not', (family, logic, lax) => {
  const decided = (text) => {
    const flags = ['--logic', logic, '--steps', '1e6', ...written(text)];
    return jsonLines(birel(['decide', witness(family), '--json', ...flags]).stdout)[0];
  };
  expect(decided(lax).reason).toContain('every branch closed');
  expect(decided(SOURCE).verdict).toBe('invalid');
});

test('a walk keeps growing if the rule looks at only 12 seeds, and ends under the rule', () => {
  const formula = '[]~~i & []~~<>g & []~~<>f & []~~<>b & [](c -> ~~a) & []~~e & []~~f -> []a';
  const outcome = (text) => {
    const orders = ['--branch', 'LLLLL/LLL', '--lift', 'deepest+4,suricata', '--layers', '80'];
    return jsonLines(birel(['walk', formula, ...orders, '--json', ...written(text)]).stdout)[0].outcome;
  };
  const nearSighted = SOURCE.replace('G.suricata.outputs[0])', '$&.slice(0, 12)');
  expect([nearSighted, SOURCE].map(outcome)).toEqual(['cut', 'ended']);
});
