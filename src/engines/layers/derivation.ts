/**
 * Writes a closure that used no loop rule as a proof in labIS4s or labIK4s. The macro-rules are spelled out on demand:
 * a branch derives just the labels, edges and formulas that its axioms and choices use.
 */
import { type FormulaId, Op } from '../../formula/store.js';
import { tableOf } from '../../formula/table.js';
import {
  LABELLED_SYSTEMS,
  type LabelledProof,
  type LabelledRule,
  type LabelledStep,
} from '../../kernel/labelled-proof.js';
import { formulaOf } from './paper/formula-set.js';
import type { Fact, Label, Setting } from './paper/layer.js';
import type { Closure } from './paper/semi-saturation.js';

/** x R y, for x at or before y in the tree in which y was born. */
interface Edge {
  readonly from: Label;
  readonly to: Label;
}

type Item = Fact | Label | Edge;

/** What must be in the sequent first, and the rule, if any, that then adds the item. */
interface Recipe {
  readonly after: readonly Item[];
  readonly step?: readonly [rule: LabelledRule, labels: readonly Label[], principal?: Fact];
}

const BYTES_PER_STEP = 300;

export function deriveProof(setting: Setting, goal: FormulaId, closure: Closure): LabelledProof {
  const steps = new Derivation(setting).stepsFor(closure);
  return { system: LABELLED_SYSTEMS[setting.logic], version: 1, formulas: tableOf(setting.store), goal, steps };
}

class Derivation {
  readonly #setting: Setting;
  readonly #steps: LabelledStep[] = [];
  readonly #numbers = new Map<Label, number>();
  readonly #edges = new Map<Label, Map<Label, Edge>>();
  /** What the current branch has derived, in order. */
  readonly #present = new Set<Item>();
  readonly #order: Item[] = [];

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  stepsFor(whole: Closure): LabelledStep[] {
    for (const pending: [Closure, number][] = [[whole, 0]]; pending.length > 0; ) {
      const [closure, derived] = pending.pop() as [Closure, number];
      for (const item of this.#order.splice(derived)) this.#present.delete(item);
      const facts = closure.kind === 'axiom' ? closure.facts : [closure.principal];
      for (const fact of facts) this.#derive(fact);
      const [principal] = facts;
      this.#write([this.#closingRule(closure.kind, principal), [principal.label], principal]);
      if (closure.kind === 'split')
        for (const premise of closure.premises.toReversed()) pending.push([premise, this.#order.length]);
    }
    return this.#steps;
  }

  #closingRule(kind: Closure['kind'], { polarised }: Fact): LabelledRule {
    const op = this.#setting.store.op(formulaOf(polarised));
    if (kind === 'axiom') return op === Op.Atom ? 'id' : 'false-in';
    if (op === Op.Imp) return 'imp-in';
    return op === Op.And ? 'and-out' : 'or-in';
  }

  #derive(target: Item): void {
    for (const pending = [target]; pending.length > 0; ) {
      const item = pending[pending.length - 1];
      const recipe = this.#present.has(item) ? undefined : this.#recipeFor(item);
      const missing = recipe?.after.find((other) => !this.#present.has(other));
      this.#setting.budget.spend(3);
      if (missing !== undefined) {
        pending.push(missing);
        continue;
      }
      pending.pop();
      if (recipe === undefined) continue;
      if (recipe.step !== undefined) this.#write(recipe.step);
      this.#present.add(item);
      this.#order.push(item);
    }
  }

  #recipeFor(item: Item): Recipe {
    if ('birth' in item) return this.#recipeForLabel(item);
    if ('from' in item) return this.#recipeForEdge(item);
    const { label, rule, premise } = item;
    if (rule === undefined || premise === undefined) return { after: [label] };
    if (rule === 'and-in' || rule === 'or-out') return { after: [premise], step: [rule, [label], premise] };
    const link = rule === 'mon' ? label : this.#edge(premise.label, label);
    return { after: [premise, link], step: [rule, [premise.label, label], premise] };
  }

  #recipeForEdge({ from, to }: Edge): Recipe {
    if (from === to) return { after: [to], step: ['r-refl', [to]] };
    const middle = to.parent as Label;
    // An edge of the tree arrives with the later of its two ends.
    if (middle === from) return { after: [from, to] };
    return { after: [this.#edge(from, middle), this.#edge(middle, to)], step: ['r-trans', [from, middle, to]] };
  }

  /** A lift's copies spread from the principal label's: backwards by F2, and then forwards by F1. */
  #recipeForLabel(label: Label): Recipe {
    const { birth } = label;
    const parent = label.parent as Label;
    if (birth.kind === 'root') return { after: [] };
    const { principal } = birth;
    if (birth.kind === 'diamond') return { after: [principal], step: ['dia-in', [principal.label, label], principal] };
    if (birth.kind === 'box') return { after: [parent] };
    const { past } = birth;
    const suricata = label.layer.suricata as Label;
    if (past === principal.label) {
      const isBox = suricata.birth.kind === 'box';
      return {
        after: [principal],
        step: isBox ? ['box-out', [past, label, suricata], principal] : ['imp-out', [past, label], principal],
      };
    }
    let child: Label | undefined = suricata;
    while (child !== undefined && child.parent !== label) child = child.parent;
    if (child?.birth.kind === 'copy') {
      return {
        after: [this.#edge(past, child.birth.past), child],
        step: ['f2', [past, child.birth.past, child, label]],
      };
    }
    const parentPast = past.parent as Label;
    return { after: [this.#edge(parentPast, past), parent], step: ['f1', [parentPast, past, parent, label]] };
  }

  /** The same two labels always give the same object. */
  #edge(from: Label, to: Label): Edge {
    const outgoing = this.#edges.get(from) ?? new Map<Label, Edge>();
    const edge = outgoing.get(to) ?? { from, to };
    this.#edges.set(from, outgoing.set(to, edge));
    return edge;
  }

  #write([rule, labels, principal]: NonNullable<Recipe['step']>): void {
    for (const label of labels) if (!this.#numbers.has(label)) this.#numbers.set(label, this.#numbers.size);
    const numbers = labels.map((label) => this.#numbers.get(label) as number);
    this.#steps.push({ rule, labels: numbers, ...(principal && { formula: formulaOf(principal.polarised) }) });
    this.#setting.budget.spend(20);
    this.#setting.budget.hold(this.#steps.length * BYTES_PER_STEP);
  }
}
