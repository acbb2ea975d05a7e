import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { firstFinding, symbolsIn } from './build.js';
import { FAULTS } from './faults.js';

test.each(FAULTS)('the default campaign catches and reduces, in the $part: $name', async (fault) => {
  const finding = await firstFinding(fault, scratchFolder());
  expect(finding?.origin.index).toBeLessThan(20_000);
  expect(symbolsIn(finding.formula)).toBeLessThanOrEqual(15);
});
