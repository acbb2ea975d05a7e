import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { birel, builtCommand, jsonLines, projectRoot, scratchFolder } from '../support/cli.js';
import { casesOf, readCsv, readJson } from '../support/files.js';
import { TWIN_MERGE } from '../support/formulas.js';
import { findingsIn, fuzz, runInto } from '../support/runs.js';

test('a campaign writes its folder, is quiet off a terminal, and meets every oracle', () => {
  const { out, status, stdout, stderr } = runInto('fuzz', ['--count', '300', '--sample', '1', '--seed', '4']);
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
    birel(['generate', '--count', '300', '--seed', '4']).stdout,
  );
  expect(cases.filter((row) => row.verdict === 'valid' && !row.confirmed_by.includes('enumeration'))).toEqual([]);
  expect([...new Set(cases.flatMap((row) => row.confirmed_by.split(' ')))].sort().join(' ')).toBe(
    'bounded disjunction enumeration forgery inclusion known-answer layers lemmas necessitation renaming substitution',
  );
  expect(readCsv(join(out, 'growth.csv'))[0]).toMatchObject({ index: '0', height: '0' });
});

test("any number of workers gives the same cases, and so does the report's command", () => {
  const flags = ['--count', '400', '--weights', 'iff=1', '--no-backjump', '--cross-steps', '2000'];
  const { out } = runInto('fuzz', [...flags, '--workers', '1']);
  const [, command] = /<pre>birel (fuzz .*?)<\/pre>/.exec(readFileSync(join(out, 'report.html'), 'utf8'));
  const again = join(scratchFolder(), 'again');
  execSync(`node "${builtCommand}" ${command} --workers 3 --out "${again}"`);
  expect(casesOf(again)).toEqual(casesOf(out));
});

test('an unknown within its budget is counted, and is no finding', () => {
  const { status, stdout } = fuzz(['--count', '30', '--steps', '10']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('30 unknown')]);
});

test('--duration ends a campaign that has no count', () => {
  const { out, status } = fuzz(['--duration', '0.5']);
  expect([status, readJson(join(out, 'run.json')).status, casesOf(out).length > 0]).toEqual([0, 'finished', true]);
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

test('the findings kept in the corpus still show what they showed', () => {
  const folder = join(projectRoot, 'corpus', 'findings');
  const replayed = jsonLines(birel(['replay', folder, '--json']).stdout);
  expect(replayed.length).toBe(readdirSync(folder).length);
  for (const { file, finding } of replayed)
    expect(finding).toMatchObject({ id: readJson(file).id, message: readJson(file).message });
});
