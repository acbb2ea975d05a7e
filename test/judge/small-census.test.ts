import { join } from 'node:path';
import { expect, test } from 'vitest';
import { censusSentence, readCensuses } from '../../src/judge/small-census.js';
import { projectRoot } from '../support/cli.js';

const census = { logic: 'is4', size: 8, finite: 100, open: 2, finiteUpTo: 7, isCut: false };
const smallest = { formula: '~a', size: 8 };

test.each([
  [{ smallest }, 'the smallest formula that still grows is ~a, of 8 symbols.'],
  [
    { smallest, finiteUpTo: 6 },
    'was seen to grow is ~a, of 8 symbols; every formula of up to 6 symbols is finite, and 2',
  ],
  [{ isCut: true }, 'none of 102 formulas of up to 8 symbols was seen to grow before its budget ended'],
])('a census claims no more than it settled: %j', (more, words) => {
  expect(censusSentence({ ...census, ...more })).toContain(words);
});

test('a stored census opens, and a run without one has none', () => {
  const samples = join(projectRoot, 'test/samples/v1');
  expect(readCensuses(join(samples, 'judge-census')).map(({ smallest }) => smallest.size)).toEqual([7, 8]);
  expect(readCensuses(join(samples, 'hunt'))).toEqual([]);
});
