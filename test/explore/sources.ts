/** What the checks use of the product. They take it as an argument, so that a build with a planted fault can stand in. */
export { Budget, OutOfBudget } from '../../src/engines/budget.js';
export { Champions, Link } from '../../src/engines/layers/explore/chain.js';
export { EveryChain } from '../../src/engines/layers/explore/every-chain.js';
export { Explorer } from '../../src/engines/layers/explore/explorer.js';
export { FrozenLayers } from '../../src/engines/layers/explore/frozen-layers.js';
export { ROOT_STATE, States } from '../../src/engines/layers/explore/state.js';
export { Transitions } from '../../src/engines/layers/explore/transitions.js';
export { growthOfLift } from '../../src/engines/layers/paper/lifting.js';
export { walk } from '../../src/engines/layers/walk.js';
export { FormulaStore } from '../../src/formula/store.js';
export { explore } from '../../src/growth/explore.js';
export { representativesIn } from '../../src/growth/small-formulas.js';
export { weightOf } from '../../src/growth/symmetries.js';
