import { expect, test } from 'vitest';
import { shapeOf } from '../../src/growth/shape.js';
import { examine, walkerOf, withProof } from '../../src/hunt/suspects.js';

const walked = (formula, more) => ({ formula, logic: 'is4', branch: 'left', lift: 'root', rules: {}, ...more });

test.each([
  ['~[]<><>~~a', {}, '(C s)ⁿ'],
  ['~[]<><>~~a', { lift: 'root,root,root' }, '(C s)ⁿ'],
  ['~(<>true & []<>true & []~~a)', { logic: 'ik4' }, '(C s)ⁿ'],
  ['~[]([]a -> <><>a)', { branch: 'late' }, '(s t)ⁿ'],
  ['~<>[]false & [](a -> <>b & <>a) -> []b', { logic: 'ik4', branch: 'late' }, undefined],
])('the layers of %s under %o have the shape %s', (formula, more, shape) => {
  expect(shapeOf(walkerOf(walked(formula, more)).walk(shape ? 30 : 9))).toBe(shape);
});

test('suspects share a finding exactly if their laws have one shape', () => {
  const [one, alike, other] = [
    walked('~[]<><>~~[]a'),
    walked('~([]<>a & []<>b & []~~[]c)', { lift: 'widest' }),
    walked('~[]([]a -> <><>a)', { branch: 'late' }),
  ].map((each) => examine(each).finding.id);
  expect([alike === one, other === one]).toEqual([true, false]);
});

test('a suspect whose proof would be very long stays one, and says why', async () => {
  const wide = walked('[](a -> <>[](b -> a)) & []<>(<>[]c -> []a) & true -> []b', { logic: 'ik4', branch: 'late' });
  const { proof, doubt } = await withProof({ ...wide, suspicion: {} });
  expect([proof, doubt]).toEqual([undefined, expect.stringMatching(/\d{3} rule applications.*walk --prove/)]);
});
