/** What the checks use of the product. They take it as an argument, so that a build with a planted fault can stand in. */
export { Budget, OutOfBudget } from '../../src/engines/budget.js';
export { Champions, Link } from '../../src/engines/layers/explore/chain.js';
export { EveryChain } from '../../src/engines/layers/explore/every-chain.js';
export { Explorer } from '../../src/engines/layers/explore/explorer.js';
export { States } from '../../src/engines/layers/explore/state.js';
export { MOST_LABELS } from '../../src/engines/layers/explore/triggers.js';
export { growthOfLift } from '../../src/engines/layers/lifting.js';
export { walk } from '../../src/engines/layers/walk.js';
export { FormulaStore } from '../../src/formula/store.js';
export { explore } from '../../src/growth/explore.js';
