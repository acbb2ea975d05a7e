/**
 * The checker for proofs in the fully labelled calculi of Girlando, Kuznets, Marin and Straßburger, with a rule for each
 * frame condition. Rules are cumulative: read upwards, each needs some facts in the sequent and adds others.
 */

import { type ByCondition, FRAME_CONDITIONS, LOGICS, type Logic, type Problem, requires } from '../formula/logic.js';
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from '../formula/store.js';
import { UNLIMITED } from './checkpoint.js';
import { type ProofGoal, readProofFormulas } from './proof-goal.js';
import { Rejection, reject } from './rejection.js';

/** `x ≤ y`, `x R y`, or the formula A at x as input (•) or output (∘). */
export type Fact = readonly [kind: 'le' | 'r' | 'in' | 'out', label: number, labelOrFormula: number];

export interface RuleInstance {
  /** What the conclusion must hold. */
  readonly needs: readonly Fact[];
  /** What each premise adds. An axiom has no premise. */
  readonly premises: readonly (readonly Fact[])[];
}

interface Rule {
  /** How many labels a step names, and how many of the last among them are fresh. */
  readonly labels: number;
  readonly fresh?: number;
  /** The main connective of the principal formula F, where it matters. A and B are its operands. */
  readonly op?: Op;
  readonly instance: (labels: readonly number[], F: FormulaId, A: FormulaId, B: FormulaId) => RuleInstance;
}

const le = (x: number, y: number): Fact => ['le', x, y];
const r = (x: number, y: number): Fact => ['r', x, y];
const input = (x: number, formula: FormulaId): Fact => ['in', x, formula];
const output = (x: number, formula: FormulaId): Fact => ['out', x, formula];
const from = (needs: Fact[], ...premises: Fact[][]): RuleInstance => ({ needs, premises });

// biome-ignore format: one rule a line, as in the paper's figure
const RULES = {
  'id':       { labels: 1, op: Op.Atom, instance: ([x], F) => from([input(x, F), output(x, F)]) },
  'false-in': { labels: 1, instance: ([x]) => from([input(x, FALSE_ID)]) },
  'and-in':   { labels: 1, op: Op.And, instance: ([x], F, A, B) => from([input(x, F)], [input(x, A), input(x, B)]) },
  'and-out':  { labels: 1, op: Op.And, instance: ([x], F, A, B) => from([output(x, F)], [output(x, A)], [output(x, B)]) },
  'or-in':    { labels: 1, op: Op.Or, instance: ([x], F, A, B) => from([input(x, F)], [input(x, A)], [input(x, B)]) },
  'or-out':   { labels: 1, op: Op.Or, instance: ([x], F, A, B) => from([output(x, F)], [output(x, A), output(x, B)]) },
  'imp-in':   { labels: 1, op: Op.Imp, instance: ([x], F, A, B) => from([input(x, F)], [output(x, A)], [input(x, B)]) },
  'imp-out':  { labels: 2, fresh: 1, op: Op.Imp, instance: ([x, z], F, A, B) => from([output(x, F)], [le(x, z), input(z, A), output(z, B)]) },
  'box-in':   { labels: 2, op: Op.Box, instance: ([x, y], F, A) => from([r(x, y), input(x, F)], [input(y, A)]) },
  'box-out':  { labels: 3, fresh: 2, op: Op.Box, instance: ([x, u, z], F, A) => from([output(x, F)], [le(x, u), r(u, z), output(z, A)]) },
  'dia-in':   { labels: 2, fresh: 1, op: Op.Dia, instance: ([x, y], F, A) => from([input(x, F)], [r(x, y), input(y, A)]) },
  'dia-out':  { labels: 2, op: Op.Dia, instance: ([x, y], F, A) => from([r(x, y), output(x, F)], [output(y, A)]) },
  'mon':      { labels: 2, instance: ([x, y], F) => from([le(x, y), input(x, F)], [input(y, F)]) },
  'le-refl':  { labels: 1, instance: ([x]) => from([], [le(x, x)]) },
  'le-trans': { labels: 3, instance: ([x, y, z]) => from([le(x, y), le(y, z)], [le(x, z)]) },
  'f1':       { labels: 4, fresh: 1, instance: ([x, y, z, u]) => from([r(x, y), le(x, z)], [le(y, u), r(z, u)]) },
  'f2':       { labels: 4, fresh: 1, instance: ([x, y, z, u]) => from([r(x, y), le(y, z)], [le(x, u), r(u, z)]) },
  'r-ser':    { labels: 2, fresh: 1, instance: ([x, y]) => from([], [r(x, y)]) },
  'r-refl':   { labels: 1, instance: ([x]) => from([], [r(x, x)]) },
  'r-sym':    { labels: 2, instance: ([x, y]) => from([r(x, y)], [r(y, x)]) },
  'r-trans':  { labels: 3, instance: ([x, y, z]) => from([r(x, y), r(y, z)], [r(x, z)]) },
  'r-eucl':   { labels: 3, instance: ([x, y, z]) => from([r(x, y), r(x, z)], [r(y, z)]) },
} satisfies Record<string, Rule>;

export type LabelledRule = keyof typeof RULES;
export const LABELLED_RULES = Object.keys(RULES) as LabelledRule[];

/** Each is a rule only of the logics that have its condition. */
export const FRAME_RULES: ByCondition<LabelledRule> = {
  serial: 'r-ser',
  reflexive: 'r-refl',
  symmetric: 'r-sym',
  transitive: 'r-trans',
  euclidean: 'r-eucl',
};

export interface LabelledStep {
  readonly rule: LabelledRule;
  readonly labels: readonly number[];
  /** The principal formula's row. Rules without one omit it. */
  readonly formula?: number;
}

/** A proof of `0 : goal∘`. Steps stand in pre-order from the root: a rule, its left premise's proof, its right one's. */
export interface LabelledProof extends ProofGoal {
  readonly system: `lab${Uppercase<Logic>}s`;
  readonly version: 1;
  readonly steps: readonly LabelledStep[];
}

type Systems = Readonly<Record<Logic, LabelledProof['system']>>;
export const LABELLED_SYSTEMS = Object.fromEntries(
  LOGICS.map((name) => [name, `lab${name.toUpperCase()}s`]),
) as Systems;

/** What a rule needs and adds, at these labels and this principal formula. */
export function ruleInstance(
  store: FormulaStore,
  name: LabelledRule,
  labels: readonly number[],
  principal: FormulaId,
): RuleInstance {
  const rule: Rule = Object.hasOwn(RULES, name) ? RULES[name] : reject('there is no such rule');
  if (labels.length !== rule.labels || !labels.every(Number.isSafeInteger))
    reject(`the rule takes ${rule.labels} labels`);
  if (rule.op !== undefined && store.op(principal) !== rule.op) reject('the principal formula has another connective');
  return rule.instance(labels, principal, store.left(principal), store.right(principal));
}

export function checkLabelledProof({ formula, logic }: Problem, proof: LabelledProof, checkpoint = UNLIMITED): void {
  if (proof.system !== LABELLED_SYSTEMS[logic]) reject(`a proof for ${logic} is in ${LABELLED_SYSTEMS[logic]}`);
  const { store, goal, idOf } = readProofFormulas(formula, proof);
  const sequent = new Sequent();
  const openPremises: { base: number; adds: readonly Fact[] }[] = [{ base: 0, adds: [output(0, goal)] }];
  for (const [index, { rule, labels, formula: row }] of proof.steps.entries()) {
    checkpoint();
    try {
      const { base, adds } = openPremises.pop() ?? reject('the proof is already complete');
      sequent.shrinkTo(base);
      for (const fact of adds) sequent.add(fact);
      checkInLogic(rule, logic);
      const { needs, premises } = ruleInstance(store, rule, labels, row === undefined ? FALSE_ID : idOf(row));
      if (!needs.every((fact) => sequent.has(fact))) reject('the sequent lacks something that the rule needs');
      checkFresh(sequent, RULES[rule], labels);
      for (const added of premises.toReversed()) openPremises.push({ base: sequent.size, adds: added });
    } catch (error) {
      throw error instanceof Rejection ? new Rejection(`step ${index} (${rule}): ${error.message}`) : error;
    }
  }
  if (openPremises.length > 0) reject('a branch is left open');
}

function checkInLogic(rule: LabelledRule, logic: Logic): void {
  for (const condition of FRAME_CONDITIONS) {
    if (rule === FRAME_RULES[condition] && !requires(logic, condition))
      reject(`R need not be ${condition} in ${logic.toUpperCase()}`);
  }
}

function checkFresh(sequent: Sequent, { fresh = 0 }: Rule, labels: readonly number[]): void {
  for (let at = labels.length - fresh; at < labels.length; at++) {
    if (sequent.hasLabel(labels[at]) || labels.indexOf(labels[at]) < at) reject(`label ${labels[at]} is not fresh`);
  }
}

/** The facts and labels on the current branch, in the order in which they came. */
class Sequent {
  readonly #members = new Set<string>();
  readonly #order: string[] = [];

  get size(): number {
    return this.#order.length;
  }

  has(fact: Fact): boolean {
    return this.#members.has(fact.join(' '));
  }

  hasLabel(label: number): boolean {
    return this.#members.has(`${label}`);
  }

  add(fact: Fact): void {
    this.#insert(fact.join(' '));
    this.#insert(`${fact[1]}`);
    if (fact[0] === 'le' || fact[0] === 'r') this.#insert(`${fact[2]}`);
  }

  shrinkTo(size: number): void {
    for (const member of this.#order.splice(size)) this.#members.delete(member);
  }

  #insert(member: string): void {
    if (this.#members.has(member)) return;
    this.#members.add(member);
    this.#order.push(member);
  }
}
