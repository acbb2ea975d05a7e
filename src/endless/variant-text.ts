import type { EndlessProof } from '../endless-kernel/proof.js';

/** The rules that a proof is about, in words. */
export function variantText({ variant: { without, shrink, repetition } }: EndlessProof): string {
  const off = without.length === 0 ? 'all rules' : `all rules but ${without.join(', ')}`;
  return `${off}, shrink ${shrink}, repetition ${repetition}`;
}
