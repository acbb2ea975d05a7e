import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examine } from '../../src/hunt/suspects.js';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { folderWith, readJson } from '../support/files.js';
import { runInto } from '../support/runs.js';

const withRule = (body) => {
  const source = `export const rules = [{ name: 'mine', apply({ labels, logic }) { ${body} } }];`;
  return ['--rules', join(folderWith({ 'mine.mjs': source }), 'mine.mjs')];
};

/** Merges the last two of so many equivalent labels on one path. */
const waitingFor = (counts) =>
  withRule(`
    for (const z of labels) {
      const before = labels.filter((x) => x.colour === z.colour && x.sees(z) && !z.sees(x));
      if (before.length + 1 >= ${JSON.stringify(counts)}[logic]) return { merge: z, into: before.at(-1) };
    }`);

function judge(...flags) {
  const duration = flags.includes('--duration') ? [] : ['--duration', '0'];
  const { out, status, stdout } = runInto('judge', [...duration, '--json', ...flags]);
  return { out, status, ...JSON.parse(stdout) };
}

const WALKS = corpusRows('walks.csv');
const asListed = (walks) => walks.map(({ formula, logic }) => ({ formula, logic }));

test('under the built-in rules, just the endless walks grow, every witness is settled, and the census has the smallest', () => {
  const { status, growing, unsound, tests, census } = judge();
  const undecided = tests.filter(({ test, undecided }) => /^(walk|needs|witness) /.test(test) && undecided > 0);
  expect([status, unsound, undecided]).toEqual([1, [], []]);
  expect(census).toMatchObject([
    { logic: 'is4', finiteUpTo: 6, smallest: { size: 7 } },
    { logic: 'ik4', finiteUpTo: 7, smallest: { formula: '[]<>~~a -> []a' } },
  ]);
  const smallest = census.map(({ logic, smallest }) => ({ logic, ...smallest }));
  expect(growing).toMatchObject(asListed([...WALKS.filter(({ needs }) => needs === ''), ...smallest]));
});

test('formulas that the census leaves open are no known cases, and a run without a census still opens', () => {
  const { out, tests, coverage } = judge('--logic', 'ik4', '--repetition', 'anywhere');
  expect(tests.at(-1)).toMatchObject({ test: 'census', growing: 1, undecided: expect.toSatisfy((open) => open > 0) });
  expect(coverage.join('\n')).toMatch(/seen to grow is \[]<>~~\[]a -> \[]a/);
  expect(coverage.join('\n')).not.toMatch(/known case.*census/);
  rmSync(join(out, 'census.json'));
  expect(birel(['report', out]).stdout).toContain('still grow');
});

test('the printed shrink is refuted in both logics, and each finding replays', () => {
  const { out, unsound, tests } = judge('--shrink', 'as-printed');
  // Both firings are in the layer that closes.
  expect(
    tests.find(({ test, logic }) => test === 'witness twins-without-atoms' && logic === 'ik4').fired,
  ).toMatchObject({ shrink: 1, box: 1 });
  expect(new Set(unsound.map(({ logic }) => logic))).toEqual(new Set(['is4', 'ik4']));
  const replayed = jsonLines(birel(['replay', '--json', ...unsound.map(({ file }) => file)]).stdout);
  expect(replayed.map(({ outcome }) => outcome)).toEqual(unsound.map(() => 'reproduced'));
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(/Unsound closures.*Walks that still grow/s);
});

test('a rule that only waits longer is refuted in both logics, and the campaigns join the table', () => {
  const { status, unsound, tests, coverage } = judge(...waitingFor({ ik4: 20, is4: 7 }), '--duration', '6');
  expect([status, new Set(unsound.map(({ logic }) => logic))]).toEqual([1, new Set(['is4', 'ik4'])]);
  const ran = tests
    .filter(({ test }) => test === 'fuzz' || test === 'hunt')
    .map(({ test, logic }) => `${test} ${logic}`);
  expect(ran.sort()).toEqual(['fuzz ik4', 'fuzz is4', 'hunt ik4', 'hunt is4']);
  expect(coverage[0]).toMatch(/^The rule mine fired in [1-9]/);
  expect(coverage.join('\n')).toMatch(/A second pass tried [1-9]/);
});

test('what one run found, the next remembers', () => {
  // No case that ships has this atom, so only the user's own witness can refute the rule.
  const rules = withRule(`
    const [x, y] = labels;
    if (y && !y.sees(x) && x.inputs.includes('<>mine')) return { cluster: [x, y] };`);
  const mine = join(folderWith({ 'mine.csv': 'formula\n<>mine & ~<><>true -> ~b\n' }), 'mine.csv');
  const first = judge(...rules, '--logic', 'ik4', '--known', mine);
  expect(first.coverage.at(-1)).toContain(`--known ${mine} --known ${first.out}`);
  const second = judge(...rules, '--logic', 'ik4', '--known', first.out);
  for (const { unsound } of [first, second]) expect(unsound).toMatchObject([{ formula: '<>mine & ~<><>true -> ~b' }]);
});

test('`replay --rules` tries a rule on findings that were made without one', () => {
  const outcomes = (file, rule) =>
    jsonLines(birel(['replay', join(projectRoot, file), '--json', ...rule]).stdout).map(({ outcome }) => outcome);
  const growing = 'corpus/findings/growth-ik4.json';
  expect([outcomes(growing, waitingFor({ ik4: 2 })), outcomes(growing, withRule(''))]).toEqual([
    ['gone'],
    ['reproduced'],
  ]);
  const ofTool = readJson(join(projectRoot, 'test/samples/v1/fuzz/findings/tool-disagreement-cfb587ef.json'));
  const folder = folderWith({
    'finding.json': JSON.stringify({ ...ofTool, formula: '~<><><><>true -> [][][]~a', logic: 'ik4' }),
  });
  const [{ finding }] = jsonLines(birel(['replay', folder, '--json', ...waitingFor({ ik4: 2 })]).stdout);
  expect(finding.kind).toBe('unsound-closure');
});

test('a rule that is slow only on a wide layer cuts the walk, and is no error', () => {
  const walk = ['walk', '~([]<>a & []<>b & []~~[]c)', '--lift', 'widest', '--layers', '40'];
  expect(birel([...walk, ...withRule('while (labels.length > 100);')])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      'cut in IS4: the rule mine is too slow: it did not return within 5 s on 102 labels',
    ),
  });
});

test.each(WALKS.filter(({ needs }) => needs !== ''))('$name keeps growing in $logic without $needs', (walk) => {
  expect(examine({ ...walk, rules: { without: [walk.needs] } }).outcome).toBe('grows');
});
