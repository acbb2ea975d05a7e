import { describe, expect, test } from 'vitest';
import { firstBreach, lawOfWalk } from '../../src/growth/law.js';
import { formText } from '../../src/growth/law-text.js';
import { piecesBetween } from '../../src/growth/pumping.js';
import { Walker } from '../../src/growth/walker.js';

import { problem } from '../support/formulas.js';

const lawOf = (sequent, formula, logic, lift, rules = {}) =>
  lawOfWalk(problem(formula, logic), { ...rules, branch: 'left', lift }, sequent);

const sequentOf = (formula, logic, lift, { branch = 'left', length = 16, ...rules } = {}) =>
  new Walker({ formula, logic, branch, lift }, rules).walk(length).sequent();

test.each([
  ['[]<>a & []<>b & []~~c -> false', 'is4', 'widest', {}, ['r C s (C t)ⁿ⁻² C']],
  ['~(<>true & []<>true & []~~a)', 'ik4', 'root', {}, ['r (C s)ⁿ⁻¹ C']],
  ['~([]<>a & []<>b & []~~[]c)', 'is4', 'widest', {}, ['r C s (D t)ⁿ⁻² D']],
  ['~(<>true & []<>true & []~~[]a)', 'ik4', 'root', {}, ['r C s (D t)ⁿ⁻² D']],
  ['[]<>true & []<>~~a -> []a', 'ik4', 'root+1', { without: ['shrink'] }, ['r s [C] C t (C u)ⁿ⁻³ C']],
  ['[]~~<>true -> []false', 'ik4', 'root', { without: ['imp'] }, ['r s tⁿ⁻¹ u', 'r v tⁿ⁻¹ u']],
])('the law of %s in %s holds beyond the layers that it was found from', (formula, logic, lift, rules, forms) => {
  const sequent = sequentOf(formula, logic, lift, { ...rules, length: 24 });
  const law = lawOf({ ...sequent, layers: sequent.layers.slice(0, 16) }, formula, logic, lift, rules);
  expect([law.forms.map(formText), law.to, firstBreach(law, sequent)]).toEqual([forms, 15, undefined]);
});

describe('a wrong law is rejected', () => {
  const walk = ['~(<>true & []<>true & []~~a)', 'ik4', 'root'];
  const sequent = sequentOf(...walk);
  const law = lawOf(sequent, ...walk);

  test.each([
    ['one copy too many', ({ forms }) => forms[0][1].shift++, 2],
    ['letters in another order', ({ forms }) => forms[0][1].word.reverse(), 2],
    ['a missing end', ({ forms }) => forms[0].pop(), 2],
    ['a branch in place of a chain', ({ forms }) => forms[0][1].word.splice(1, 1, '[', 's', ']'), 2],
    ['a missing formula', ({ letters }) => letters[2].labels[0].pop(), 2],
    ['a missing loop', ({ letters }) => Object.assign(letters[1], { isReflexive: false }), 2],
    ['a start that is too early', (forged) => Object.assign(forged, { from: 0 }), 0],
  ])('%s', (_, forge, height) => {
    const forged = structuredClone(law);
    forge(forged);
    expect(firstBreach(forged, sequent)).toBe(height);
  });

  test('and none is found where a late layer breaks the pattern', () => {
    const broken = { ...sequent, layers: sequent.layers.with(11, sequent.layers[10]) };
    expect([firstBreach(law, broken), lawOf(broken, ...walk)]).toEqual([11, undefined]);
  });
});

test('several pieces may grow at once, and each holds whole branches', () => {
  const pieces = piecesBetween([...'r[a]b[a]bccd'], [...'r[a]b[a]b[a]bcccd']);
  expect(pieces.map(({ word, times }) => word.join('') + (times ?? ''))).toEqual(['r', '[a]b2', 'c2', 'd']);
  expect(piecesBetween([...'rabab'], [...'rababxy'])).toBeUndefined();
});
