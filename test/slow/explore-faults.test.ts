import { AssertionError } from 'node:assert';
import { expect, test } from 'vitest';
import { CHECKS } from '../explore/checks.js';
import { loadSources } from './build.js';
import { EXPLORE_FAULTS } from './faults.js';

test.each(EXPLORE_FAULTS)('the checks of `explore` catch $name', async (fault) => {
  const product = await loadSources(['test/explore/sources.ts'], fault);
  expect(() => CHECKS[fault.check](product)).toThrow(AssertionError);
});
