/**
 * The layered engine's front door. Outside the engines, nothing imports any other file of this folder, but for
 * options.ts, which loads no search. Options go in and plain data comes out: the layers that a search changes, their
 * labels and their seeds stay behind it.
 */

export { CONDITIONS } from './audit/repetition-conditions.js';
export type { Blame, ClosedBranch, JudgedFiring } from './blame/blame.js';
export { findBlame } from './blame/find-blame.js';
export { EXTENTS } from './blame/fit.js';
export type { Orders } from './explore/chain.js';
export { Explorer } from './explore/explorer.js';
export { embeddingTask, liftingTask } from './inner-loops.js';
export { type LiftMove, parseSchedule, printMove, printSchedule, RANKINGS, type Schedule } from './lift-schedule.js';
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
export type { OwnRules } from './paper/layer.js';
export type { FiringAccount, LayerAccount } from './recording/layer-account.js';
export {
  type ClusterRecord,
  type LabelRecord,
  type LayerRecord,
  type SequentRecord,
  widthOf,
} from './recording/layer-record.js';
export type { Miss } from './recording/nearest-miss.js';
export type * from './recording/trace.js';
export { traceWalk } from './recording/trace.js';
export { type Merge, type OpenLabel, recordWalk, type WalkRecord } from './recording/walk-record.js';
export { type Stop, totalFirings, type WalkOptions } from './walk.js';
