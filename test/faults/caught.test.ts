import { afterAll, expect, test } from 'vitest';
import { parseFormula } from '../../src/formula/parse.js';
import { findingsIn, fuzz } from '../support/runs.js';
import { buildMutant } from './build.js';
import { FAULTS } from './faults.js';

const rows = [];

test.each(FAULTS)('the default campaign catches and reduces, in the $part: $name', async (fault) => {
  const { out } = fuzz(['--count', '20000', '--max-findings', '1', '--workers', '1'], {
    build: await buildMutant(fault),
  });
  const [finding] = findingsIn(out).sort((a, b) => a.origin.index - b.origin.index);
  expect(finding).toBeDefined();
  const { size } = parseFormula(finding.formula);
  rows.push(`| ${fault.part} | ${fault.name} | ${finding.origin.index + 1} | ${finding.kind} | ${size} |`);
  expect(size).toBeLessThanOrEqual(15);
});

// The table in docs/measurements.md.
afterAll(() => console.info(rows.join('\n')));
