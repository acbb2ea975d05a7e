/**
 * The layered engine's front door. Outside the engines, nothing imports any other file of this folder, but for
 * options.ts, which loads no search. Options go in and plain data comes out: the layers that a search changes, their
 * labels and their seeds stay behind it.
 */
export type { Blame, ClosedBranch, JudgedFiring } from './blame/blame.js';
export { findBlame } from './blame/find-blame.js';
export { EXTENTS } from './blame/fit.js';
export type { Orders } from './explore/chain.js';
export { Explorer } from './explore/explorer.js';
export { embeddingTask, liftingTask } from './inner-loops.js';
export type { OwnRules } from './layer.js';
export type { FiringAccount, LayerAccount } from './layer-account.js';
export {
  type ClusterRecord,
  type LabelRecord,
  type LayerRecord,
  type SequentRecord,
  widthOf,
} from './layer-record.js';
export { type LiftMove, parseSchedule, printMove, printSchedule, RANKINGS, type Schedule } from './lift-schedule.js';
export type { Miss } from './nearest-miss.js';
export {
  isAnyDoubted,
  isDoubted,
  isOn,
  LAYER_COUNTERS,
  LAYER_OPTIONS,
  type LayerOptions,
  PAIR_RULES,
  RULE_OPTIONS,
  RULES,
  type Rule,
  type RuleOptions,
} from './options.js';
export { blamesSlowRule, hosted, type RuleHost, SIMULATES } from './own-rules/apply.js';
export type * from './own-rules/interface.js';
export { CONDITIONS } from './repetition-conditions.js';
export type * from './trace.js';
export { traceWalk } from './trace.js';
export { type Stop, totalFirings, type WalkOptions } from './walk.js';
export { type OpenLabel, recordWalk, type WalkRecord } from './walk-record.js';
