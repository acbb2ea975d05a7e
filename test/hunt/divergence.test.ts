import { expect, test } from 'vitest';
import { LOGICS } from '../../src/formula/logic.js';
import { followRun } from '../../src/hunt/divergence.js';
import { casesOf } from '../support/files.js';
import { runInto } from '../support/runs.js';

const cut = (steps, patterns) => ({ verdict: 'unknown', steps, 'lemmas.patterns': patterns });
const followed = (run) => followRun(100, run);

test('a run that keeps learning patterns is a divergence', () => {
  expect(followed((steps) => cut(steps, Math.sqrt(steps)))).toMatchObject({
    divergence: expect.stringMatching(/after 6,400 steps.*5, 10, 20, 40, 80 patterns/),
  });
});

test('one that stops learning, or ends, is none and is followed no further', () => {
  expect(followed((steps) => cut(steps, Math.min(steps, 400)))).toEqual({ last: cut(1600, 400) });
  const ended = { verdict: 'valid', steps: 300, 'lemmas.patterns': 300 };
  expect(followed((steps) => (steps > 300 ? ended : cut(steps, steps)))).toEqual({ last: ended });
});

test('all logics take turns', () => {
  const { out, status } = runInto('hunt', ['--target', 'lemmas', '--logic', 'all', '--count', '30', '--episode', '2']);
  expect([status, casesOf(out).map(({ logic }) => logic)]).toEqual([0, [...LOGICS, ...LOGICS]]);
});
