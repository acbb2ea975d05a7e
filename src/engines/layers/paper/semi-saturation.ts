/** Section "Semi-Saturation": the rules that add formulas to existing labels. Choices are left to the caller. */
import { FALSE_ID, type FormulaStore, Op } from '../../../formula/store.js';
import { predecessorsOf, successorsOf } from './cluster-tree.js';
import { formulaOf, input, isInput, output, type Polarised } from './formula-set.js';
import { both, type Dependencies, type Fact, factOf, type Label, type Layer } from './layer.js';

/** Why every branch from some point on is axiomatic. Only the choices that mattered are in it. */
export type Closure = { readonly dependsOn: Dependencies } & (
  | { readonly kind: 'axiom'; readonly facts: readonly Fact[] }
  | { readonly kind: 'split'; readonly principal: Fact; readonly premises: readonly [Closure, Closure] }
);

/** What the left and the right premise of a branching fact add. */
export function premisesOf(store: FormulaStore, { polarised }: Fact): readonly [Polarised, Polarised] {
  const formula = formulaOf(polarised);
  const op = store.op(formula);
  return [(op === Op.Or ? input : output)(store.left(formula)), (op === Op.And ? output : input)(store.right(formula))];
}

const NOTHING_SEEN = { label: undefined, successors: [] };

export class SemiSaturation {
  /** The facts with two premises, and the input diamonds, in the order of their arrival. */
  readonly branching: Fact[] = [];
  readonly diamonds: Fact[] = [];
  readonly #layer: Layer;
  #agenda: Fact[] = [];
  /** A label's facts mostly come one after another, and R does not change during a run. */
  #lastSeen: { readonly label?: Label; readonly successors: readonly Label[] } = NOTHING_SEEN;

  constructor(layer: Layer) {
    this.#layer = layer;
    this.considerAll();
  }

  considerAll(): void {
    for (const { facts } of this.#layer.labels) for (const fact of facts) this.#agenda.push(fact);
  }

  get hasWork(): boolean {
    return this.#agenda.length > 0;
  }

  add(fact: Fact): void {
    this.#layer.addFact(fact);
    this.#agenda.push(fact);
  }

  /** Applies all rules that need no choice. Stops early if the sequent turns axiomatic. */
  run(): Closure | undefined {
    let closure: Closure | undefined;
    this.#lastSeen = NOTHING_SEEN;
    for (let index = 0; closure === undefined && index < this.#agenda.length; index++)
      closure = this.#apply(this.#agenda[index]);
    this.#layer.setting.budget.spend(this.#agenda.length * 3);
    this.#agenda = [];
    return closure;
  }

  /** After new edges lead to these labels: gives them what the input □ and output ◇ before them demand. */
  reach(labels: readonly Label[], sources: readonly Label[] = predecessorsOf(labels[0])): void {
    for (const source of sources) {
      this.#layer.setting.budget.spend(1 + (source.facts.length >> 2));
      for (const fact of source.facts) if (this.#isUniversal(fact)) this.#spread(fact, labels);
    }
  }

  #apply(fact: Fact): Closure | undefined {
    const { store } = this.#layer.setting;
    const { label, polarised } = fact;
    const formula = formulaOf(polarised);
    const op = store.op(formula);
    if (polarised === input(FALSE_ID)) return { kind: 'axiom', facts: [fact], dependsOn: fact.dependsOn };
    if (op === Op.Atom && label.formulas.has(polarised ^ 1)) {
      const other = label.facts.find((candidate) => candidate.polarised === (polarised ^ 1)) as Fact;
      return { kind: 'axiom', facts: [fact, other], dependsOn: fact.dependsOn | other.dependsOn };
    }
    if (this.#isUniversal(fact)) {
      if (this.#lastSeen.label !== label) this.#lastSeen = { label, successors: successorsOf(label) };
      this.#spread(fact, this.#lastSeen.successors);
    } else if (op === (isInput(polarised) ? Op.And : Op.Or)) {
      const rule = op === Op.And ? 'and-in' : 'or-out';
      for (const operand of [store.left(formula), store.right(formula)]) {
        const part = input(operand) | (polarised & 1);
        if (!label.formulas.has(part)) this.add(factOf(label, part, fact.dependsOn, rule, fact));
      }
    } else if (op === Op.And || op === Op.Or || (op === Op.Imp && isInput(polarised))) {
      this.branching.push(fact);
    } else if (op === Op.Dia) {
      this.diamonds.push(fact);
    }
    return undefined;
  }

  #isUniversal({ polarised }: Fact): boolean {
    return this.#layer.setting.store.op(formulaOf(polarised)) === (isInput(polarised) ? Op.Box : Op.Dia);
  }

  #spread(premise: Fact, labels: readonly Label[]): void {
    const { store, budget } = this.#layer.setting;
    const rule = isInput(premise.polarised) ? 'box-in' : 'dia-out';
    const polarised = input(store.left(formulaOf(premise.polarised))) | (premise.polarised & 1);
    budget.spend(1 + (labels.length >> 1));
    for (const label of labels) {
      if (!label.formulas.has(polarised))
        this.add(factOf(label, polarised, both(premise.dependsOn, label.dependsOn), rule, premise));
    }
  }
}
