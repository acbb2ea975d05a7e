/** A logic is IK with some conditions on R. Whatever depends on those holds a table over them, or names them in its type. */
import type { Formula } from './formula.js';

export const FRAME_CONDITIONS = ['serial', 'reflexive', 'symmetric', 'transitive', 'euclidean'] as const;
export type FrameCondition = (typeof FRAME_CONDITIONS)[number];

/** All that holds of R in each logic, so also what follows from the rest. */
const CONDITIONS_OF = {
  ik: [],
  ikd: ['serial'],
  it: ['serial', 'reflexive'],
  ikb: ['symmetric'],
  ikdb: ['serial', 'symmetric'],
  iktb: ['serial', 'reflexive', 'symmetric'],
  ik4: ['transitive'],
  ikd4: ['serial', 'transitive'],
  is4: ['serial', 'reflexive', 'transitive'],
  ik5: ['euclidean'],
  ikd5: ['serial', 'euclidean'],
  ik45: ['transitive', 'euclidean'],
  ikd45: ['serial', 'transitive', 'euclidean'],
  ikb5: ['symmetric', 'transitive', 'euclidean'],
  is5: ['serial', 'reflexive', 'symmetric', 'transitive', 'euclidean'],
} as const satisfies Record<string, readonly FrameCondition[]>;

export type Logic = keyof typeof CONDITIONS_OF;
/** Each comes after all that lie within it. */
export const LOGICS = Object.keys(CONDITIONS_OF) as Logic[];

/** Those that the paper decides. They are what `both` means. */
export const PAPER_LOGICS = ['is4', 'ik4'] as const satisfies readonly Logic[];
export type PaperLogic = (typeof PAPER_LOGICS)[number];

export function isPaperLogic(logic: Logic): logic is PaperLogic {
  return PAPER_LOGICS.some((other) => other === logic);
}

/** The logics in which R meets the condition. Code that rests on it takes only these. */
export type LogicWith<Condition extends FrameCondition> = {
  [L in Logic]: Condition extends (typeof CONDITIONS_OF)[L][number] ? L : never;
}[Logic];

/** For a fact that a further condition may overturn: `x satisfies ShownFor<C>` compiles only while there is none. */
export type ShownFor<Conditions extends FrameCondition> = FrameCondition extends Conditions ? unknown : never;

export function conditionsOf(logic: Logic): readonly FrameCondition[] {
  return CONDITIONS_OF[logic];
}

export function requires(logic: Logic, condition: FrameCondition): boolean {
  return conditionsOf(logic).includes(condition);
}

/** The weakest logic in which R meets the conditions. */
export function logicWith(conditions: readonly FrameCondition[]): Logic {
  return LOGICS.find((logic) => conditions.every((condition) => requires(logic, condition))) as Logic;
}

/** Whether every theorem of the one is a theorem of the other. */
export function liesWithin(logic: Logic, other: Logic): boolean {
  return conditionsOf(logic).every((condition) => requires(other, condition));
}

/** What is valid in the weakest logic is valid in all, and what is invalid in the strongest is invalid in all. */
export const WEAKEST_LOGIC = LOGICS.reduce((weakest, logic) => (liesWithin(logic, weakest) ? logic : weakest));
export const STRONGEST_LOGIC = LOGICS.reduce((strongest, logic) => (liesWithin(strongest, logic) ? logic : strongest));

/** A new condition leaves a gap in each of these, which `tsc` shows. */
export type ByCondition<Entry> = Readonly<Record<FrameCondition, Entry>>;

/** The letter of the axiom that corresponds to each condition. */
export const AXIOM_LETTERS: ByCondition<string> = {
  serial: 'd',
  reflexive: 't',
  symmetric: 'b',
  transitive: '4',
  euclidean: '5',
};

/** Says of each condition whether it is among these. */
export function flagsFor(conditions: readonly FrameCondition[]): ByCondition<boolean> {
  return {
    serial: conditions.includes('serial'),
    reflexive: conditions.includes('reflexive'),
    symmetric: conditions.includes('symmetric'),
    transitive: conditions.includes('transitive'),
    euclidean: conditions.includes('euclidean'),
  };
}

export function entriesFor<Entry>(logic: Logic, table: ByCondition<Entry>): Entry[] {
  return conditionsOf(logic).map((condition) => table[condition]);
}

/** For a table that also has entries for every logic, under other keys. Its order is kept. */
export function entriesInOrder<Entry>(logic: Logic, table: ByCondition<Entry> & Record<string, Entry>): Entry[] {
  const lacking: string[] = FRAME_CONDITIONS.filter((condition) => !requires(logic, condition));
  return Object.keys(table)
    .filter((key) => !lacking.includes(key))
    .map((key) => table[key]);
}

export type Verdict = 'valid' | 'invalid';

/** The question whether a formula is valid in a logic. */
export interface Problem<L extends Logic = Logic> {
  readonly formula: Formula;
  readonly logic: L;
}
