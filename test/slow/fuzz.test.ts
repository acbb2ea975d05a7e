import { execSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FUZZ } from '../../src/fuzz/run-kind.js';
import { reproducingCommand } from '../../src/runs/report/headline.js';
import { readReport } from '../../src/runs/report/page.js';
import { birel, builtCommand, jsonLines, scratchFolder } from '../support/cli.js';
import { casesOf, readCsv, readJson } from '../support/files.js';
import { TWIN_MERGE } from '../support/formulas.js';
import { findingsIn, fuzz, runInto } from '../support/runs.js';

test('a campaign writes its folder, is quiet off a terminal, and meets every oracle', () => {
  const { out, status, stdout, stderr } = runInto('fuzz', [
    '--count',
    '150',
    '--sample',
    '1',
    '--episode',
    '1',
    '--seed',
    '4',
    '--workers',
    '1',
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain(`Report: ${join(out, 'report.html')}`);
  expect(readdirSync(out)).toEqual(['cases.csv', 'findings', 'growth.csv', 'report.html', 'run.json']);
  expect(readJson(join(out, 'run.json'))).toMatchObject({
    version: 1,
    seed: 4,
    status: 'finished',
    settings: { generator: 'mix' },
  });
  const cases = casesOf(out);
  expect(cases.map(({ formula }) => `${formula}\n`).join('')).toBe(
    birel(['generate', '--count', '150', '--seed', '4']).stdout,
  );
  expect(cases.filter((row) => row.verdict === 'valid' && !row.confirmed_by.includes('enumeration'))).toEqual([]);
  expect([...new Set(cases.flatMap((row) => row.confirmed_by.split(' ')))].sort().join(' ')).toBe(
    'bounded disjunction enumeration forgery inclusion known-answer kruskal layers lemmas necessitation renaming substitution',
  );
  expect(readCsv(join(out, 'growth.csv'))[0]).toMatchObject({ index: '0', height: '0' });
});

test("any number of workers gives the same cases, and so does the report's command", () => {
  const flags = [
    '--count',
    '80',
    '--sample',
    '0',
    '--weights',
    'iff=1',
    '--no-backjump',
    '--episode',
    '30',
    '--cross-steps',
    '2000',
  ];
  const { out } = fuzz(flags);
  const command = reproducingCommand(readReport(out, [FUZZ]).digest.summary, FUZZ).replace(/^birel /, '');
  const again = join(scratchFolder(), 'again');
  execSync(`node "${builtCommand}" ${command} --workers 3 --no-report --out "${again}"`);
  expect(casesOf(again)).toEqual(casesOf(out));
});

test('an unknown within its budget is counted, and is no finding, but a run of nothing else is not green', () => {
  const { out, status, stdout } = fuzz(['--count', '30', '--steps', '10']);
  expect([status, findingsIn(out), stdout]).toEqual([3, [], expect.stringContaining('30 unknown')]);
});

describe('the printed shrink rule', () => {
  test.each(['is4', 'ik4'])('is flagged by the cross-check on the twin-merge formula of %s', (logic) => {
    const [finding] = jsonLines(
      birel(['reduce', TWIN_MERGE[logic], '--logic', logic, '--shrink', 'as-printed', '--json']).stdout,
    );
    expect(finding).toMatchObject({ kind: 'unsound-closure', logic, countermodel: { worlds: expect.any(Number) } });
  });

  test('is found out by a generator that knows no corpus', () => {
    const { out, status } = fuzz([
      '--generator',
      'branching',
      '--logic',
      'ik4',
      '--shrink',
      'as-printed',
      '--count',
      '500',
      '--max-findings',
      '1',
    ]);
    expect([status, findingsIn(out).map(({ kind }) => kind)]).toEqual([1, ['unsound-closure']]);
  });
});

test('without room for WebAssembly, a campaign names the cause and goes on without that oracle', () => {
  const out = join(scratchFolder(), 'run');
  const words = ['fuzz', '--count', '40', '--sample', '1', '--tool', 'echo valid', '--workers', '1', '--out', out];
  const script = ['-c', 'ulimit -v 4000000; exec "$@"', '-', process.execPath, builtCommand, ...words];
  const { stderr } = spawnSync('bash', script, { encoding: 'utf8' });
  expect(stderr).toMatch(/^birel: CaDiCaL cannot be loaded: .*ulimit -v.*goes on without that oracle\n$/);
  expect(findingsIn(out).map(({ kind }) => kind)).toEqual(['tool-disagreement']);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(/CaDiCaL cannot be loaded.*Graphviz cannot draw/s);
});

test.each([
  ['exhaustive', 76],
  ['fan', 6],
])('in both logics, a campaign on %s meets each of its %i problems once', (generator, problems) => {
  const atoms = generator === 'exhaustive' ? ['--atoms', '1'] : [];
  const cases = casesOf(fuzz(['--generator', generator, '--size', '3', ...atoms, '--sample', '0']).out);
  expect([cases.length, new Set(cases.map((row) => row.logic + row.formula)).size]).toEqual([problems, problems]);
});
