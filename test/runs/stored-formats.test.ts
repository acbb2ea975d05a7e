/** What users stored must open in every later release. The samples are never regenerated: a new version adds new ones. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBaseline } from '../../src/bench/baseline.js';
import * as library from '../../src/index.js';
import { birel, projectRoot, scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { runInto } from '../support/runs.js';

function sample(name) {
  const copy = join(scratchFolder(), name);
  cpSync(join(projectRoot, 'test', 'samples', 'v1', name), copy, { recursive: true });
  return copy;
}

test('certificates of every kind', () => {
  expect(birel(['check', sample('certificates.jsonl')]).stdout).toBe('5 accepted, 0 rejected\n');
});

test.each([
  ['fuzz', /^1 finding\. 12 cases/],
  ['hunt', /^1 kind of suspect\. \d+ cases/],
  ['bench', /^No wrong verdicts\. 2 cases/],
])('a run folder of %s is reported', (name, headline) => {
  expect(birel(['report', sample(name)]).stdout).toMatch(headline);
});

test.each(['fuzz', 'hunt'])('a run folder of %s is replayed, merged and resumed', (name) => {
  const out = sample(name);
  const cases = casesOf(out);
  expect(birel(['replay', out])).toMatchObject({ status: 1, stdout: expect.stringContaining('reproduced') });
  expect(casesOf(runInto('merge', [out]).out)).toEqual(cases);
  runInto(name, ['--resume', '--count', `${cases.length + 3}`], { out });
  expect([casesOf(out).slice(0, -3), casesOf(out).length]).toEqual([cases, cases.length + 3]);
});

test('a baseline', () => {
  expect(Object.values(readBaseline(sample('bench')).cases).map(({ verdict }) => verdict)).toEqual([
    'valid',
    'invalid',
  ]);
});

test('a later version is refused as such', () => {
  const file = join(sample('fuzz'), 'run.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"version": 1', '"version": 2'));
  expect(birel(['report', join(file, '..')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a later release may have written this'),
  });
});

test("the library's exports", () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'check', 'decide']);
});
