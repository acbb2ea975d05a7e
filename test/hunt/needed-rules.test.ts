import { expect, test } from 'vitest';
import { explore } from '../../src/growth/explore.js';
import { Walker } from '../../src/growth/walker.js';
import { corpusRows } from '../support/corpus.js';
import { problem } from '../support/formulas.js';

const SMALL = corpusRows('walks.csv').filter(({ name, needs }) => name.startsWith('small') && needs !== '');

test.each(SMALL)('the walk of $formula in $logic grows without $needs, and ends with it', (row) => {
  expect(new Walker(row, { without: [row.needs] }).glance().sign).toBeDefined();
  expect(new Walker(row, {}).walk(200).outcome).toBe('ended');
});

// Those for the leaf loop and for shrink take many seconds.
test.each(SMALL.filter(({ needs }) => ['dia', 'box', 'imp'].includes(needs)))('$formula is finite in $logic', (row) => {
  expect(explore(problem(row.formula, row.logic), {}, { steps: 1e8 }).outcome).toBe('finite');
});
