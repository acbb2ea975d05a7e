/**
 * One depth-first search for a labelled proof, under two bounds. A layer is saturated, and then each ⊃° and □° in it is
 * tried in turn. No other output survives that lift, so these are the only choices that the search may have to take back.
 */
import type { ByCondition } from '../../formula/logic.js';
import { FALSE_ID, type FormulaId, Op } from '../../formula/store.js';
import type { Fact, LabelledRule } from '../../kernel/labelled-proof.js';
import type { Branch, Subproof } from './branch.js';
import { identity } from './identity.js';
import { keyOfLift, type Layer, lift } from './lift.js';
import { isUniversal, propagate } from './propagation.js';

export interface Setting {
  readonly frame: ByCondition<boolean>;
  /** A label of this depth gets no witness. */
  readonly depth: number;
  readonly mostSteps: number;
  /** By key, the most further lifts with which a lift has failed. It holds for every attempt of this depth. */
  readonly failed: Map<string, number>;
}

/** A rule with two premises, and what each adds. */
interface Choice {
  readonly rule: LabelledRule;
  readonly principal: Fact;
  readonly sides: readonly [Fact, Fact];
}

/** An output that may be lifted. */
interface Candidate {
  readonly x: number;
  readonly formula: FormulaId;
  readonly key: string;
}

const SIDES = ['in', 'out'] as const;
const BRANCHING: Record<'in' | 'out', Partial<Record<Op, LabelledRule>>> = {
  in: { [Op.Or]: 'or-in', [Op.Imp]: 'imp-in' },
  out: { [Op.And]: 'and-out' },
};

export class Attempt {
  /** The bound on depth has withheld a witness. */
  wasTooShallow = false;
  readonly #underWay = new Set<string>();

  constructor(
    private readonly branch: Branch,
    private readonly setting: Setting,
  ) {}

  /** On no branch does it count more than `lifts` lifts. */
  run(lifts: number): Subproof | undefined {
    return this.branch.within(() =>
      this.#prove({ firstLabel: 0, firstFact: 0, goal: this.branch.facts[0][2] }, this.branch.facts[0], lifts),
    );
  }

  /** A layer's only output is taken apart first, as in a calculus with one succedent. That loses no proof. */
  #prove(layer: Layer, [, x, formula]: Fact, lifts: number): Subproof | undefined {
    const { branch } = this;
    const op = branch.store.op(formula);
    if (branch.has('in', x, FALSE_ID)) return branch.axiom(x, FALSE_ID);
    if (branch.has('in', x, formula)) return identity(branch, x, formula);
    if (op === Op.Imp || op === Op.Box) return this.#lift(x, formula, lifts);
    if (op !== Op.And) return this.#saturate(layer, layer.firstFact, lifts);
    return branch.split({ rule: 'and-out', labels: [x], formula }, (added) => this.#prove(layer, added, lifts));
  }

  #lift(x: number, formula: FormulaId, lifts: number): Subproof | undefined {
    return this.branch.within(() => {
      const { layer, output } = lift(this.branch, x, formula);
      return this.#prove(layer, output, lifts);
    });
  }

  /** The facts from `first` on are new. */
  #saturate(layer: Layer, first: number, lifts: number): Subproof | undefined {
    const { branch } = this;
    for (let start = first; ; ) {
      propagate(branch, this.setting.frame, start);
      const clashes = branch.facts.slice(start).filter((fact) => this.#closes(fact));
      if (clashes.length > 0) {
        const [, x, formula] = clashes.reduce((simplest, clash) => (clash[2] < simplest[2] ? clash : simplest));
        return identity(branch, x, formula);
      }
      start = branch.facts.length;
      const choice = this.#bestChoice(layer);
      const closing = choice?.sides.findIndex((side) => this.#closes(side)) ?? -1;
      if (closing < 0 && this.#addWitnesses(layer)) continue;
      if (choice === undefined) return this.#chooseLift(layer, lifts);
      const [, x, formula] = choice.principal;
      const proof = branch.split(
        { rule: choice.rule, labels: [x], formula },
        () => this.#saturate(layer, start, lifts),
        closing === 0 ? [1, 0] : [0, 1],
      );
      return proof !== undefined && proof.steps.length <= this.setting.mostSteps ? proof : undefined;
    }
  }

  #closes([kind, x, formula]: Fact): boolean {
    if (kind === 'in') return formula === FALSE_ID || this.branch.has('out', x, formula);
    return kind === 'out' && this.branch.has('in', x, formula);
  }

  #holds([kind, x, formula]: Fact): boolean {
    return this.branch.has(kind, x, formula) || (kind === 'out' && formula === FALSE_ID);
  }

  /** The oldest of those with the most premises that close at once. */
  #bestChoice({ firstFact }: Layer): Choice | undefined {
    const { facts, budget } = this.branch;
    budget.spend((facts.length - firstFact) / 2);
    let best: Choice | undefined;
    let most = -1;
    for (let at = firstFact; at < facts.length && most < 2; at++) {
      const choice = this.#choiceOn(facts[at]);
      if (choice === undefined || choice.sides.some((side) => this.#holds(side))) continue;
      const closing = choice.sides.filter((side) => this.#closes(side)).length;
      if (closing > most) [best, most] = [choice, closing];
    }
    return best;
  }

  #choiceOn(principal: Fact): Choice | undefined {
    const [kind, x, formula] = principal;
    const rule = (kind === 'in' || kind === 'out') && BRANCHING[kind][this.branch.store.op(formula)];
    if (!rule) return undefined;
    const { store } = this.branch;
    const left: Fact = [rule === 'or-in' ? 'in' : 'out', x, store.left(formula)];
    return { rule, principal, sides: [left, [kind, x, store.right(formula)]] };
  }

  /** For each ◇• that lacks one and, by seriality, for each label that speaks of all its successors and has none. */
  #addWitnesses({ firstLabel }: Layer): boolean {
    const { branch, setting } = this;
    const { store, labels, facts } = branch;
    const before = facts.length;
    for (const [offset, label] of labels.slice(firstLabel).entries()) {
      const x = firstLabel + offset;
      const witness = (rule: LabelledRule, formula?: FormulaId): void => {
        if (label.depth >= setting.depth) this.wasTooShallow = true;
        else branch.apply(rule, [x, branch.freshLabel(x, label.depth + 1)], formula);
      };
      branch.budget.spend(label.in.length / 2);
      for (const formula of label.in)
        if (store.op(formula) === Op.Dia && !this.#sees(x, 'in', store.left(formula))) witness('dia-in', formula);
      if (!setting.frame.serial || label.successors.length > 0) continue;
      if (SIDES.some((side) => label[side].some((formula) => isUniversal(branch, side, formula)))) witness('r-ser');
    }
    return facts.length > before;
  }

  #sees(x: number, side: 'in' | 'out', formula: FormulaId): boolean {
    return this.branch.labels[x].successors.some((y) => this.#holds([side, y, formula]));
  }

  /**
   * First comes the output that stands nearest before the layer's goal in the store, which mostly is a part of it. That
   * lift is not counted, for the sake of long chains of modalities, as goals cannot go down for ever. Then come the lifts
   * that need the fewest further ones.
   */
  #chooseLift(layer: Layer, lifts: number): Subproof | undefined {
    const outputs = this.branch.facts.slice(layer.firstFact).filter((fact) => this.#needsLift(fact));
    const candidateFor = ([, x, formula]: Fact): Candidate => ({
      x,
      formula,
      key: keyOfLift(this.branch, layer, x, formula),
    });
    const [free] = outputs.filter(([, , formula]) => formula < layer.goal).sort((a, b) => b[2] - a[2] || a[1] - b[1]);
    let proof = free && this.#tryLift(candidateFor(free), lifts);
    if (proof !== undefined || lifts === 0) return proof;
    const candidates = outputs.map(candidateFor);
    this.branch.budget.spend((lifts * (1 + candidates.length)) / 2);
    for (let further = 0; further < lifts; further++)
      for (const candidate of candidates) proof ??= this.#tryLift(candidate, further);
    return proof;
  }

  #tryLift({ x, formula, key }: Candidate, lifts: number): Subproof | undefined {
    const { failed } = this.setting;
    if (this.#underWay.has(key) || (failed.get(key) ?? -1) >= lifts) return undefined;
    this.#underWay.add(key);
    const proof = this.#lift(x, formula, lifts);
    this.#underWay.delete(key);
    if (proof === undefined) failed.set(key, lifts);
    return proof;
  }

  /** An output ⊃ or □ that the layer does not refute itself. */
  #needsLift([kind, x, formula]: Fact): boolean {
    if (kind !== 'out') return false;
    const { store } = this.branch;
    if (store.op(formula) === Op.Box) return !this.#sees(x, 'out', store.left(formula));
    if (store.op(formula) !== Op.Imp) return false;
    return !this.#holds(['in', x, store.left(formula)]) || !this.#holds(['out', x, store.right(formula)]);
  }
}
