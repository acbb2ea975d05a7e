import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel } from '../support/cli.js';
import { casesOf, edit, readCsv } from '../support/files.js';
import { expectSameRun, findingsIn, fuzz, meets, merge, runInto } from '../support/runs.js';

test('a hunt without the leaf loop finds a suspect that this rule stops, reports it and replays it', () => {
  const { out, status, stdout } = runInto('hunt', [
    '--without',
    'leaf',
    '--max-findings',
    '1',
    '--count',
    '6000',
    // On this seed the first suspect grows steadily, and so has a period to picture.
    '--seed',
    '2',
    '--workers',
    '1',
  ]);
  const [suspect] = findingsIn(out);
  expect([status, suspect.kind, suspect.message]).toEqual([1, 'suspect', expect.stringContaining('with leaf')]);
  expect(
    new Set(
      readCsv(join(out, 'growth.csv'))
        .filter(({ index }) => index === `${suspect.origin.index}`)
        .map(({ variant }) => variant),
    ),
  ).toEqual(new Set(['', 'with leaf']));
  const report = readFileSync(join(out, 'report.html'), 'utf8');
  for (const part of ['leaf fires', 'One period', 'Champions of the probes']) expect(report).toContain(part);
  expect(stdout + report).not.toMatch(/non-?termination|diverges|never ends/i);
  expect(birel(['replay', out]).status).toBe(1);
});

test('the default campaign breeds, reaches every loop rule, and reports its features', () => {
  const { out, status } = runInto('fuzz', ['--count', '1000', '--workers', '1']);
  const cases = casesOf(out);
  const bred = cases.filter(({ generator }) => generator === 'bred');
  expect([status, bred.length > 200, bred.every(meets('layers'))]).toEqual([0, true, true]);
  expect(new Set(bred.map(({ formula }) => formula)).size).toBe(bred.length);
  for (const rule of ['dia', 'leaf', 'box', 'imp', 'triangle'])
    expect(cases.filter((row) => row[`layers.${rule}`] > 0).length, rule).toBeGreaterThan(4);
  expect(cases.filter(({ verdict }) => verdict !== 'invalid').every(meets('enumeration'))).toBe(true);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(
    /Layer growth.*each rule fired.*Features found against cases/s,
  );
});

test('a guided run is the same in shards, and after stopping in the middle of an episode', async () => {
  const flags = ['--count', '230', '--episode', '110', '--size', '20', '--sample', '0'];
  const { out } = fuzz(flags);
  const merged = await merge(['1/2', '2/2'].map((shard) => fuzz([...flags, '--shard', shard]).out));
  expectSameRun(merged, out);
  edit(join(out, 'cases.csv'), (text) => text.slice(0, text.indexOf('\n205,') + 1));
  const kept = readFileSync(join(out, 'cases.csv'), 'utf8');
  fuzz(['--resume'], { out });
  expectSameRun(out, merged);
  expect(readFileSync(join(out, 'cases.csv'), 'utf8').startsWith(kept)).toBe(true);
});
