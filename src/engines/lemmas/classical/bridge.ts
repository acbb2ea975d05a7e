/**
 * Proves that each subformula classically implies its normal form, or follows from it, as its polarity needs, so that
 * the kernel need not know the normal form. Each *link* is a matter of unit propagation or of one modal step.
 */
import { INPUT, OUTPUT } from '../../../formula/polarity.js';
import { FALSE_ID, type FormulaId, Op } from '../../../formula/store.js';
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';
import {
  asConjunction,
  isNegation,
  type NormalForm,
  operandsOf,
  opposite,
  type Signed,
  withSign,
} from './normal-form.js';

/** From the step that proves the goal's normal form, gives the step that proves the goal. */
export function bridge(theory: Theory, normalForm: NormalForm, pure: PureAtoms, goal: FormulaId, step: StepId): StepId {
  theory.retireSolver();
  const links = new Links(theory, normalForm);
  for (let id = 0; id <= goal; id++) {
    const polarity = id === FALSE_ID ? INPUT | OUTPUT : pure.polarities[id];
    if (polarity === 0) continue;
    // Every variable is made before any that is built on it.
    const self = theory.formula(id);
    if (normalForm.literals[id] === undefined || normalForm.literals[id] === self) continue;
    if (polarity & INPUT) links.prove({ id, isDenied: false });
    if (polarity & OUTPUT) links.prove({ id, isDenied: true });
  }
  return theory.note('units', [theory.formula(goal)], [...links.of({ id: goal, isDenied: true }), step]);
}

class Links {
  /** By the signed formula's own literal. */
  readonly #steps = new Map<Literal, StepId>();
  readonly #truth: StepId;
  readonly #notFalse: StepId;

  constructor(
    private readonly theory: Theory,
    private readonly normalForm: NormalForm,
  ) {
    this.#truth = theory.note('start', [normalForm.truth]);
    this.#notFalse = theory.note('start', [negated(theory.formula(FALSE_ID))]);
  }

  /** The step by which the signed formula implies its normal form, unless that is the same literal. */
  of(signed: Signed): StepId[] {
    const step = this.#steps.get(this.#own(signed));
    return step === undefined ? [] : [step];
  }

  /** Those of its operands are proved already. */
  prove(signed: Signed): void {
    const op = this.theory.store.op(signed.id);
    const premises = [this.#truth, this.#notFalse];
    if (op === Op.Box || op === Op.Dia) this.#addModal(signed, op === Op.Box, premises);
    else if (op !== Op.False) this.#addPropositional(signed, premises);
    const own = this.#own(signed);
    this.#steps.set(own, this.theory.note('units', [negated(own), this.#normal(signed)], premises));
  }

  #own(signed: Signed): Literal {
    return withSign(this.theory.formula(signed.id), signed);
  }

  #normal(signed: Signed): Literal {
    return withSign(this.normalForm.literals[signed.id] as Literal, signed);
  }

  /** A conjunction is taken apart from the top. For a disjunction, the denied one is put together from its leaves. */
  #addPropositional(signed: Signed, premises: StepId[]): void {
    const { theory, normalForm } = this;
    const { store } = theory;
    const { id } = signed;
    const isPlainNegation = isNegation(store, id) && normalForm.literals[store.left(id)] !== undefined;
    const top = isPlainNegation ? signed : asConjunction(store, id);
    const isConjunction = top.isDenied === signed.isDenied;
    const inner = [top];
    const leaves: Signed[] = [];
    for (const node of inner) {
      for (const operand of operandsOf(store, node))
        (normalForm.literals[operand.id] === undefined ? inner : leaves).push(operand);
    }
    const whole = this.#normal(top);
    const parts =
      isPositive(whole) && !leaves.some((leaf) => this.#normal(leaf) === whole) ? theory.variable(whole).parts : [];
    if (!isConjunction) for (const part of parts) premises.push(theory.note('start', [negated(whole), part]));
    else for (const node of inner) this.#takeApart(node, premises);
    for (const leaf of leaves) premises.push(...this.of(isConjunction ? leaf : opposite(leaf)));
    if (!isConjunction) for (const node of inner.reverse()) premises.push(this.#putTogether(node));
    else if (parts.length > 0) premises.push(theory.note('start', [whole, ...parts.map(negated)]));
  }

  #takeApart(node: Signed, premises: StepId[]): void {
    const { theory } = this;
    const denial = negated(this.#own(node));
    const operands = operandsOf(theory.store, node).map((operand) => this.#own(operand));
    if (operands.length === 1 && !node.isDenied)
      premises.push(theory.note('start', [denial, operands[0], theory.formula(FALSE_ID)]));
    else for (const operand of operands) premises.push(theory.note('start', [denial, operand]));
  }

  #putTogether(node: Signed): StepId {
    const { theory } = this;
    const denials = operandsOf(theory.store, node).map((operand) => negated(this.#own(operand)));
    if (denials.length === 1 && node.isDenied) denials.push(theory.formula(FALSE_ID));
    return theory.note('start', [this.#own(node), ...denials]);
  }

  /** ◇A is next(A), and □A denies next(¬A). */
  #addModal(signed: Signed, isBox: boolean, premises: StepId[]): void {
    const { theory, normalForm } = this;
    const operand = { id: theory.store.left(signed.id), isDenied: isBox };
    const [target, normal] = [this.#own(operand), this.#normal(operand)];
    const [original, simplified] = [theory.neighbour('next', target), normalForm.possibly(normal)];
    const isPossibility = signed.isDenied === isBox;
    if (isBox)
      premises.push(theory.note('start', [negated(this.#own(signed)), isPossibility ? original : negated(original)]));
    if (original === simplified) return;
    const link = this.of(isPossibility ? operand : opposite(operand));
    const falsity = negated(normalForm.truth);
    if (isPossibility && simplified === falsity) {
      const never = theory.note('units', [negated(target)], [this.#truth, ...link]);
      premises.push(theory.note('next', [negated(original)], [never]));
    } else if (isPossibility && simplified !== normalForm.truth) {
      const implication = link[0] ?? theory.note('units', [negated(target), normal]);
      premises.push(theory.note('next', [negated(original), simplified], [implication]));
    } else if (!isPossibility && simplified !== normal) {
      premises.push(theory.note('next', [negated(simplified), original], link));
    } else if (!isPossibility && simplified !== falsity) {
      premises.push(...link, theory.note('start', [original, negated(target)]));
    }
  }
}
