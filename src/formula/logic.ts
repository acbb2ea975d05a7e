/** A logic is IK with some conditions on R. Whatever depends on those holds a table over them, or names them in its type. */
import type { Formula } from './formula.js';

export const FRAME_CONDITIONS = ['reflexive', 'transitive'] as const;
export type FrameCondition = (typeof FRAME_CONDITIONS)[number];

/** All that holds of R in each logic. */
const CONDITIONS_OF = {
  is4: ['reflexive', 'transitive'],
  ik4: ['transitive'],
} as const satisfies Record<string, readonly FrameCondition[]>;

export type Logic = keyof typeof CONDITIONS_OF;
export const LOGICS = Object.keys(CONDITIONS_OF) as Logic[];

/** The logics in which R meets the condition. Code that rests on it takes only these. */
export type LogicWith<Condition extends FrameCondition> = {
  [L in Logic]: Condition extends (typeof CONDITIONS_OF)[L][number] ? L : never;
}[Logic];

export function conditionsOf(logic: Logic): readonly FrameCondition[] {
  return CONDITIONS_OF[logic];
}

export function requires(logic: Logic, condition: FrameCondition): boolean {
  return conditionsOf(logic).includes(condition);
}

/** A new condition leaves a gap in each of these, which `tsc` shows. */
export type ByCondition<Entry> = Readonly<Record<FrameCondition, Entry>>;

export function entriesFor<Entry>(logic: Logic, table: ByCondition<Entry>): Entry[] {
  return conditionsOf(logic).map((condition) => table[condition]);
}

export type Verdict = 'valid' | 'invalid';

/** The question whether a formula is valid in a logic. */
export interface Problem<L extends Logic = Logic> {
  readonly formula: Formula;
  readonly logic: L;
}
