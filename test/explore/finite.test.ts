import { expect, test } from 'vitest';
import { RULES } from '../../src/engines/layers/options.js';
import { CHECKS } from './checks.js';
import * as product from './sources.js';

const unseen = (seen, wanted) => wanted.filter((each) => !seen.has(each));

test('on every small formula, `explore` meets the layers of the naive procedure, and reports their measures', () => {
  expect(CHECKS.smallFormulas(product).of('finite')).toBeGreaterThan(2000);
});

test('on larger formulas and under variants of the rules, both meet the same layers, and every rule fires', () => {
  const wanted = [...RULES, 'twins', 'copy', 'stand-in', 'finite'];
  expect(unseen(CHECKS.largerFormulas(product), wanted)).toEqual([]);
});

test('`walk` builds the tallest and the widest chain, and no random walk beats them', () => {
  const wanted = ['finite', 'suspect', 'unknown', 'tall walks that reach the bound'];
  expect(unseen(CHECKS.walks(product), wanted)).toEqual([]);
});

test('chains in one state go on alike, whichever rule fires', () => {
  expect(unseen(CHECKS.equalStates(product), ['box', 'imp', 'leaf', 'triangle', 'shrink'])).toEqual([]);
});

test('while no label has two futures, states need no triggers of the triangle loop', () => {
  expect(CHECKS.equalStatesWithOneFuture(product).of('pairs')).toBeGreaterThan(100);
});

test('no formula with a growing walk has finitely many states', () => {
  expect(CHECKS.growingWalks(product).of('growing')).toBeGreaterThan(20);
});

test('a count of states that ends has met every layer of the plain search', () => {
  expect(CHECKS.layersOfStates(product).of('layers')).toBeGreaterThan(1000);
});

test('formulas that a symmetry identifies have the same height and width', () => {
  expect(() => CHECKS.symmetries(product)).not.toThrow();
});
