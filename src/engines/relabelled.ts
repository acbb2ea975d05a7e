import type { Logic } from '../formula/logic.js';
import type { Proof } from '../kernel/certify.js';
import { LABELLED_SYSTEMS } from '../kernel/labelled-proof.js';

/** The same steps, offered as a proof in another logic. The kernel says whether they are one. */
export function relabelled(proof: Proof, logic: Logic): Proof {
  return proof.system === 'lemmas' ? { ...proof, logic } : { ...proof, system: LABELLED_SYSTEMS[logic] };
}
