/** The layered engine's front door. Outside the engines, nothing imports any other file of this folder. */
export type { Blame, ClosedBranch, JudgedFiring } from './blame/blame.js';
export { findBlame } from './blame/find-blame.js';
export { EXTENTS } from './blame/fit.js';
export { isDoubted } from './blame/withholding.js';
export { preorder } from './cluster-tree.js';
export {
  againstPair,
  againstRepetition,
  CONDITIONS,
  type Condition,
  embeddingOf,
  isBelow,
  R,
  treeOf,
} from './definitions.js';
export { diamondDepthOf } from './diamonds.js';
export { embeds } from './embedding.js';
export { formulaOf, input, isInput } from './formula-set.js';
export { unhappyFormulas } from './happiness.js';
export type { Cluster, Fact, Firing, Label, Layer, Observer, RepetitionPair, Rules, Seed, SeedLabel } from './layer.js';
export { type LabelRecord, type LayerRecord, recordOf, widthOf } from './layer-record.js';
export { growthOf } from './layer-shape.js';
export { type LiftMove, moveFor, parseSchedule, printSchedule, RANKINGS, type Schedule } from './lift-schedule.js';
export { lift } from './lifting.js';
export {
  isOn,
  LAYER_OPTIONS,
  type LayerOptions,
  PAIR_RULES,
  type PairRule,
  RULE_OPTIONS,
  RULES,
  type Rule,
  type RuleOptions,
} from './options.js';
export { applyOwnRule, type RuleHost } from './own-rules/apply.js';
export type * from './own-rules/interface.js';
export { seedForOnlooker, seedOf } from './seed.js';
export { allLayersOf, totalFirings, type Walk, type WalkOptions, walk } from './walk.js';
