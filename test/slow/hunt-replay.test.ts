import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, projectRoot } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';
import { findingsIn, runInto } from '../support/runs.js';
import { buildMutant } from './build.js';

test('a suspect is cleared by a walk that ends, and not by one that is cut', () => {
  const stored = readJson(join(projectRoot, 'corpus', 'findings', 'growth-ik4.json'));
  const folder = folderWith({
    // Its widths go up and down, and soon outgrow every budget.
    'cut.json': JSON.stringify({
      ...stored,
      formula: '[](a -> ([]b -> <>a) & <>b) & []~~<>e & []<>c -> false',
      logic: 'is4',
      branch: 'late',
      suspicion: { ...stored.suspicion, manner: 'doubling' },
    }),
    'ends.json': JSON.stringify({ ...stored, rules: { repetition: 'anywhere' } }),
  });
  expect(birel(['replay', folder])).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/cut.json: cannot tell, as the walk was cut.*\n.*ends.json: no longer shows/),
  });
});

const ENDLESS_ON_DIAMONDS = {
  part: 'lemmas',
  name: 'learning patterns for ever',
  file: 'src/engines/lemmas/lemma-search.ts',
  from: 'export function lemmaSearch(',
  to: `export const lemmaSearch = (options) => (problem, context) => {
      for (let patterns = 1; JSON.stringify(problem.formula).includes('"dia"'); patterns++) {
        context.counters['lemmas.patterns'] = patterns;
        context.budget.spend(500);
      }
      return rightSearch(options)(problem, context);
    };
    function rightSearch(`,
};

test('a divergence of the lemma search is found, reduced and reported, and is cleared once the search ends', async () => {
  const build = await buildMutant(ENDLESS_ON_DIAMONDS);
  const flags = ['--target', 'lemmas', '--logic', 'ik5', '--probe-steps', '8000', '--count', '20', '--workers', '1'];
  const { out, status } = runInto('hunt', flags, { build });
  expect([status, findingsIn(out)]).toMatchObject([
    1,
    [{ kind: 'divergence', logic: 'ik5', formula: expect.stringMatching(/^<>\w+$/) }],
  ]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('Divergences');
  expect(spawnSync(process.execPath, [build, 'replay', out]).status).toBe(1);
  expect(birel(['replay', out])).toMatchObject({ status: 0, stdout: expect.stringContaining('no longer shows') });
});
