/** The only source of `endless`: a proof becomes that outcome by passing through here. */
import { Rejection } from '../kernel/rejection.js';
import type { EndlessProof } from './proof.js';
import { itemsOf } from './sentences.js';
import { withSolver } from './solver.js';

declare const checkedBySolver: unique symbol;

/** A proof whose every sentence the solver has confirmed. No other module can make a value of this type. */
export interface Endless {
  readonly outcome: 'endless';
  readonly proof: EndlessProof;
  readonly [checkedBySolver]: true;
}

/** The solver's limit was reached, so the proof is neither confirmed nor shown wrong. */
export class Undecided extends Rejection {}

/**
 * Throws a `Rejection` unless the proof shows that its formula has an infinite chain of layers under its variant.
 * `between` is called after each sentence, and may throw to give up.
 */
export async function certifyEndless(proof: EndlessProof, between?: () => void): Promise<Endless> {
  const items = itemsOf(proof);
  await withSolver(async (solver) => {
    for (const item of items) if ('definitions' in item) solver.define(item.definitions);
    for (const item of items) {
      if (!('sentence' in item)) continue;
      const answer = solver.refute(item.sentence);
      if (answer === 'sat') throw new Rejection(`the sentence "${item.name}" is false`);
      if (answer !== 'unsat') throw new Undecided(`the solver reached its limit on the sentence "${item.name}"`);
      between?.();
      // Ctrl-C is heard only while waiting.
      await new Promise(setImmediate);
    }
  });
  return { outcome: 'endless', proof } as Endless;
}
