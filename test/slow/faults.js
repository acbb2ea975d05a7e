import { KERNEL_FAULTS } from './faults/kernel.js';
import { LAYER_FAULTS } from './faults/layers.js';
import { LEMMA_FAULTS } from './faults/lemmas.js';

export { CONDITION_FAULTS } from './faults/conditions.js';
export { EXPLORE_FAULTS } from './faults/explore.js';
export { LOST_INVARIANTS, LOST_PRUNING, MISBEHAVING } from './faults/lemmas.js';

/** The default campaign must catch each of these. */
export const FAULTS = [...LEMMA_FAULTS, ...LAYER_FAULTS, ...KERNEL_FAULTS];
