import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parseFormula } from '../../src/syntax/parse.js';
import { jsonLines, projectRoot } from '../support/cli.js';
import { findingsIn, fuzz, runInto } from '../support/runs.js';
import { buildMutant } from './build.js';
import { FAULTS, LOST_PRUNING } from './faults.js';

const rows = [];

test.each(FAULTS)('the default campaign catches and reduces, in the $part: $name', async (fault) => {
  const { out } = fuzz(['--count', '5000', '--max-findings', '1'], {
    build: await buildMutant(fault),
  });
  const [finding] = findingsIn(out).sort((a, b) => a.origin.index - b.origin.index);
  expect(finding).toBeDefined();
  const { size } = parseFormula(finding.formula);
  rows.push(`| ${fault.part} | ${fault.name} | ${finding.origin.index + 1} | ${finding.kind} | ${size} |`);
  expect(size).toBeLessThanOrEqual(15);
});

test.each(['the last clause unchecked', 'terms may use later variables'])(
  '`fuzz --sample 1` blames the kernel for: %s',
  async (name) => {
    const build = await buildMutant(FAULTS.find((fault) => fault.name === name));
    const { out, status } = fuzz(['--count', '50', '--sample', '1', '--max-findings', '1'], { build });
    expect([status, findingsIn(out)[0].kind]).toEqual([1, 'kernel']);
  },
);

// The counts that docs/measurements.md sums up.
afterAll(() => console.info(rows.join('\n')));

test('`decide` gives status 1, and no verdict, for a certificate that the kernel rejects', async () => {
  const broken = await buildMutant({
    ...FAULTS.find(({ name }) => name === 'reflexivity in IK4'),
    name: 'for decide',
  });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [broken, 'decide', '[]a -> a', '--logic', 'ik4', '--json'],
    { encoding: 'utf8' },
  );
  expect([status, jsonLines(stdout)[0].verdict]).toEqual([1, 'unknown']);
  expect(stderr).toContain('internal error: the lemmas engine claimed "valid", but the kernel rejects its certificate');
});

test('the gate passes this build, and fails one that has lost a pruning step, with a table', async () => {
  const flags = ['--suite', 'corpus', '--baseline', join(projectRoot, 'bench', 'baseline.json')];
  expect(runInto('bench', flags)).toMatchObject({ status: 0, stdout: expect.stringContaining('No regressions') });
  const { out, status, stdout } = runInto('bench', flags, { build: await buildMutant(LOST_PRUNING) });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^FAIL +corpus\/\S+ +steps up +\d+ +\d+$/m)]);
  expect(readFileSync(join(out, 'summary.md'), 'utf8')).toMatch(
    /^## birel bench: \d+ regressions\n[\s\S]*\n\| FAIL \| corpus/,
  );
});
