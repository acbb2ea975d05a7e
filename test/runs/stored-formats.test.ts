/** What users stored must open in every later release. The samples are never regenerated: a new version adds new ones. */

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { readBaseline } from '../../src/bench/baseline.js';
import * as library from '../../src/index.js';
import { birel } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { fuzz, headlineOf, hunt, merge, sample } from '../support/runs.js';

test('certificates of every kind', () => {
  expect(birel(['check', sample('certificates.jsonl')]).stdout).toBe('5 accepted, 0 rejected\n');
});

test.each([
  ['fuzz', /^1 finding\. 12 cases/],
  ['hunt', /^1 kind of suspect\. \d+ cases/],
  ['census', /^Incomplete census: 1 formula keeps growing/],
  ['merged', /^No findings \(with gaps\)\. 7 cases/],
  ['bench', /^No wrong verdicts\. 2 cases/],
])('a run folder of %s is reported', (name, headline) => {
  const { title, detail } = headlineOf(sample(name));
  expect(`${title}. ${detail}`).toMatch(headline);
});

test.each(['fuzz', 'hunt'])('a run folder of %s is replayed, merged and resumed', async (name) => {
  const out = sample(name);
  const cases = casesOf(out);
  expect(birel(['replay', out])).toMatchObject({ status: 1, stdout: expect.stringContaining('reproduced') });
  expect(casesOf(await merge([out]))).toEqual(cases);
  const { stderr } = { fuzz, hunt }[name](['--resume', '--count', `${cases.length + 3}`], { out });
  expect(stderr).toContain('release 0.1.0 with no fingerprint (from case 0)');
  expect([casesOf(out).slice(0, -3), casesOf(out).length]).toEqual([cases, cases.length + 3]);
});

test('a finding of a proof that was passed off for another logic', () => {
  expect(birel(['replay', sample('passed-off')])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no longer shows its kernel'),
  });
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
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'check',
    'checkEndless',
    'decide',
    'decideCube',
    'draw',
    'evaluate',
    'explain',
    'explore',
    'parse',
    'print',
    'walk',
  ]);
});

test.each([{ timeOut: 1 }, { timeout: '1' }, { logic: 's5' }, null])(
  'the library refuses the options %j',
  async (options) => {
    await expect(library.decide('a', options)).rejects.toThrow(library.InputError);
    expect(() => formulaArbitrary('mix', options)).toThrow(library.InputError);
  },
);
