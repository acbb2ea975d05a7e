import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { smallestOf } from '../../src/census/findings.js';
import { RUN_KINDS } from '../../src/cli/run-kinds.js';
import { writeReport } from '../../src/runs/report/page.js';
import { birel, jsonLines } from '../support/cli.js';
import { edit, folderWith, readCsv } from '../support/files.js';
import { copyOf, expectSameRun, findingsIn, headlineOf, merge, runInto, sample } from '../support/runs.js';

const census = (flags, options) => runInto('census', ['--no-report', '--workers', '1', ...flags], options);

/** Without the rule for diamonds, one formula of 5 symbols grows. */
const GROWING = ['--size', '5', '--without', 'dia', '--steps', '100000'];
/** Some formulas stay open. */
const HASTY = ['--size', '6', '--logic', 'both', '--steps', '1500'];

const folder = mkdtempSync(join(tmpdir(), 'birel-test-'));
const [growing, hasty] = ['growing', 'hasty'].map((name) => join(folder, name));
const statuses = [];
beforeAll(() => {
  statuses.push(census(GROWING, { out: growing }).status, runInto('census', HASTY, { out: hasty }).status);
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('the status is 1 for growth, and else 3 for open formulas', () => expect(statuses).toEqual([1, 3]));

test('the smallest counterexample is a finding that replays, and is reported as the smallest', async () => {
  expect(findingsIn(growing)).toMatchObject([{ kind: 'suspect', formula: '~[]<><>a', rules: { without: ['dia'] } }]);
  expect(birel(['replay', growing]).stdout).toContain('reproduced');
  expect(readCsv(join(growing, 'growing.csv'))).toMatchObject([{ formula: '~[]<><>a', manner: 'saturation' }]);
  const { file, headline } = await writeReport(copyOf(growing), RUN_KINDS);
  expect(headline.coverage[0]).toContain('up to 4 symbols is finite. The smallest that keep growing have 5 symbols');
  expect(readFileSync(file, 'utf8')).toContain('Every smaller formula is finite.');
});

test.each([
  ['unexplored', (text) => text.replace(/^2,.*\n/m, '')],
  ['open', (text) => text.replace(/^(0,.*),2,0,0,0,0,0$/m, '$1,1,0,0,1,0,0')],
])('nothing is called smallest while a smaller formula is %s', async (_, change) => {
  const out = copyOf(growing);
  edit(join(out, 'cases.csv'), change);
  const { file, headline } = await writeReport(out, RUN_KINDS);
  expect(headline.coverage[0]).toContain('a smaller one may too');
  expect(readFileSync(file, 'utf8')).not.toMatch(/Every smaller formula|smallest that keep/);
});

test('explore goes on with the open formulas, by the command in the report', () => {
  const [, command] = /<pre>birel (explore .*?)<\/pre>/.exec(readFileSync(join(hasty, 'report.html'), 'utf8'));
  const lines = jsonLines(birel([...command.split(' '), '--json', '--workers', '1'], { cwd: hasty }).stdout);
  const open = readCsv(join(hasty, 'open.csv'));
  expect(lines).toMatchObject(open.map(({ formula, logic }) => ({ formula, logic })));
  expect(lines.some(({ outcome }) => outcome === 'finite')).toBe(true);
});

test('shards merge into the whole run, and a partial merge resumes to it', async () => {
  const shards = ['1/2', '2/2'].map((shard) => census([...HASTY, '--shard', shard]).out);
  expectSameRun(await merge(shards), hasty);
  const out = await merge([shards[1]], { partial: true });
  expect(headlineOf(out)).toMatchObject({ outcome: 'unchecked', title: expect.stringMatching(/^Incomplete census/) });
  census(['--resume'], { out });
  expectSameRun(out, hasty);
  expect(readCsv(join(out, 'open.csv'))).toEqual(readCsv(join(hasty, 'open.csv')));
});

test('a run that was killed before its last rows resumes to the same run', () => {
  const out = copyOf(growing);
  edit(join(out, 'cases.csv'), (text) => text.slice(0, text.indexOf('\n4,') + 6));
  edit(join(out, 'run.json'), (text) => text.replace('"finished"', '"running"'));
  expect(headlineOf(out).outcome).toBe('unchecked');
  expect(census(['--resume'], { out }).status).toBe(1);
  expectSameRun(out, growing);
});

test('a census that ran out of time is not green, and resuming finishes it', () => {
  const { out, status, stdout } = census(['--size', '6', '--duration', '1ms', '--json']);
  expect([status, jsonLines(stdout).at(-1).unexplored > 0]).toEqual([3, true]);
  expect(census(['--resume'], { out }).status).toBe(0);
  expect(headlineOf(out)).toMatchObject({ outcome: 'good', title: 'Every formula of up to 6 symbols is finite' });
});

test('a shard whose formulas are all finite succeeds, and is not green', () => {
  const { out, status } = census(['--size', '4', '--shard', '2/2']);
  expect([status, headlineOf(out).outcome]).toEqual([0, 'part']);
  expect(headlineOf(out).coverage[0]).not.toContain('is finite');
});

test('lists that lack a formula are said to', () => {
  const out = copyOf(hasty);
  edit(join(out, 'growth.csv'), (text) => text.replace(/^.*,unknown,.*\n/m, ''));
  expect(headlineOf(out).caveats).toEqual([expect.stringContaining('growth.csv does not match')]);
});

test('a smaller counterexample displaces the findings of a stored run', () => {
  const out = sample('census');
  expect(findingsIn(out)).toMatchObject([{ formula: '[]~[]<><>a' }]);
  expect(birel(['replay', out]).stdout).toContain('reproduced');
  census(['--resume', '--duration', '1ms'], { out });
  expect(findingsIn(out)).toMatchObject([{ formula: '~[]<><>a' }]);
});

test('of each logic, three findings of the least size are kept', () => {
  const findings = ['~~a', '~b', '~c', '~d', '~e'].map((formula, index) => ({
    formula,
    logic: 'is4',
    origin: { index },
  }));
  const kept = smallestOf([...findings, { formula: '~~~a', logic: 'ik4' }].reverse());
  expect(kept.map(({ formula }) => formula)).toEqual(['~b', '~c', '~d', '~~~a']);
});

test("a rule's fault is told with its formula", () => {
  const source = "export const rules = [{ name: 'mine', apply() { throw new Error('oops'); } }];";
  const { status, stderr } = census(['--size', '3', '--rules', join(folderWith({ 'r.mjs': source }), 'r.mjs')]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/oops.*~a/s)]);
});

test.each([
  [[], 'give --size'],
  [['--size', '1e9'], 'too many formulas to count; over 1 atom the most is'],
  [['--size', '3', '--logic', 'ik'], 'IK'],
])('%j is refused', (flags, message) => {
  expect(census(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
