/** The library. What is exported here is a promise to users, so there is little of it. */

export type { EndlessCheck } from './decide/check-endless.js';
export type { CheckResult } from './decide/check-result.js';
export type { EndlessProof } from './endless-kernel/proof.js';
export type {
  BuiltInRule,
  FreshLayer,
  LoopRule,
  Move,
  Pairing,
  RuleCluster,
  RuleLabel,
  RuleLayer,
  RuleLikeness,
  RuleModule,
  RuleSeed,
  SaturatedLayer,
  SaturationRule,
} from './engines/layers/index.js';
export type { ResultLine as Result } from './formats/result-line.js';
export type { Syntax } from './formats/write-problem.js';
export type { Formula } from './formula/formula.js';
export { InputError } from './formula/input-error.js';
export type { Logic } from './formula/logic.js';
export type { ExploreLine as Exploration } from './growth/explore-line.js';
export type { Law } from './growth/law.js';
export type { Proof } from './kernel/certify.js';
export type { Countermodel } from './kernel/countermodel.js';
export { type DrawOptions, draw } from './library/drawing.js';
export type { Notation } from './library/notation.js';
export { check, type Evaluation, evaluate, explain, type Model, parse, print } from './library/reading.js';
export {
  type CubeOptions,
  checkEndless,
  type DecideOptions,
  decide,
  decideCube,
  type ExploreOptions,
  explore,
  type Walk,
  type WalkOptions,
  walk,
} from './library/searching.js';
export type { Cube } from './library/tasks.js';
export type { Drawing } from './render/pictures/draw.js';
