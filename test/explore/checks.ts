/** The checks of `explore` on their cases. Each throws if it fails, and otherwise gives a tally of what it has covered. */
import { ok } from 'node:assert';
import { Tally } from '../../src/support/tally.js';
import { allUpTo, GROWING, nameOf, STOP_TAKEN_BACK, sample } from './cases.js';
import { checkAgainstPaper, checkAgainstWalks } from './chain-checks.js';
import { checkEqualStates, checkLayersOfStates, hasFiniteStates } from './state-checks.js';
import { checkSymmetries } from './symmetry-check.js';

/** `EXPLORE_SCALE=20 npm test -- test/explore/finite.test.ts` draws samples that are 20 times as large. */
const SCALE = Number(process.env.EXPLORE_SCALE ?? 1);
const drawn = (count, seed) => [...GROWING, ...sample(count * SCALE, seed)];

const over = (cases, check, options) => (product) => {
  const seen = new Tally();
  for (const posed of cases()) check(product, posed, seen, options);
  return seen;
};

function checkNotFinite(product, posed, seen, steps) {
  ok(!hasFiniteStates(product, posed, steps), `${nameOf(posed)} grows, but is said to have finitely many states`);
  seen.add('growing');
}

export const CHECKS = {
  smallFormulas: over(() => allUpTo(SCALE > 1 ? 6 : 5), checkAgainstPaper),
  largerFormulas: over(() => drawn(120, 1), checkAgainstPaper, 30),
  walks: over(() => sample(90 * SCALE, 2), checkAgainstWalks, { steps: 100_000, walks: 10 }),
  equalStates: over(() => drawn(60, 3), checkEqualStates, { steps: 150_000 }),
  equalStatesWithOneFuture: over(() => sample(120 * SCALE, 4), checkEqualStates, {
    steps: 100_000,
    hasTriangles: false,
  }),
  growingWalks: over(() => GROWING, checkNotFinite, 300_000 * SCALE),
  layersOfStates: over(() => [STOP_TAKEN_BACK, ...sample(300 * SCALE, 5)], checkLayersOfStates, {
    steps: 150_000,
    layers: 500,
  }),
  symmetries: (product) => checkSymmetries(product, { size: 5, atoms: 2 }),
};
