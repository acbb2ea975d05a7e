import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, projectRoot, scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { findingsIn, fuzz, hunt } from '../support/runs.js';

const example = (name) => ['--rules', join(projectRoot, 'examples', name), '--max-findings', '1', '--count', '5000'];

test('`fuzz` shows the one example unsound', () => {
  const { out } = fuzz(example('eager-loop.mjs'));
  expect(findingsIn(out).map(({ kind }) => kind)).toEqual(['unsound-closure']);
  expect(casesOf(out).some((row) => row['layers.eager'] > 0)).toBe(true);
});

test('`hunt` shows the other too weak', () => {
  const { out } = hunt(example('short-leaf-loop.mjs'));
  expect(findingsIn(out)).toMatchObject([{ kind: 'suspect' }]);
  expect(birel(['replay', out]).status).toBe(1);
  // The hunt's first suspect may grow under the paper's leaf loop too. This walk does not.
  const walk = ['walk', '[](a -> <><>b) & []~~b -> true', '--branch', 'late', '--json'];
  const outcomeUnder = (...flags) => JSON.parse(birel([...walk, ...flags]).stdout).outcome;
  expect([outcomeUnder(), outcomeUnder(...example('short-leaf-loop.mjs').slice(0, 2))]).toEqual(['ended', 'cut']);
});

test('a rule that loops late in a campaign gets a message, and the cases before it are kept', () => {
  const file = join(scratchFolder(), 'mine.mjs');
  writeFileSync(
    file,
    "export const rules = [{ name: 'spin', apply({ height, labels }) { while (height > 8 && labels.length > 12); } }];",
  );
  const { out, status, stderr } = fuzz(['--rules', file, '--hang-after', '1']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/the rule spin did not return within .* s\n {2}on /)]);
  expect(casesOf(out).length).toBeGreaterThan(0);
});

test.each([
  ['--shrink', 'as-printed'],
  ['--rules', join(projectRoot, 'examples', 'thrice.mjs')],
])('the mix refutes %s by itself', (...flags) => {
  const { out } = fuzz([...flags, '--max-findings', '1', '--count', '5000']);
  expect(findingsIn(out).map(({ kind }) => kind)).toEqual(['unsound-closure']);
});
