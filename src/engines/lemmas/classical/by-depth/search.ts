/**
 * The classical search for K, where a countermodel can be taken to be in layers: each world sees only worlds that are one
 * step further from the root. As in CEGARBox, each depth has its own solver and its own finished worlds. A world's
 * assignment therefore stays while its successors are sought, and a lemma is one more conflict in its solver's search.
 */
import type { FormulaId } from '../../../../formula/store.js';
import type { Countermodel } from '../../../../kernel/countermodel.js';
import { isPositive, type Literal, NO_LITERAL, negated, variableOf } from '../../../../sat/literal.js';
import type { StepId } from '../../../../sat/proof-log.js';
import type { Refutation } from '../../../../sat/solver.js';
import { Random } from '../../../../support/random.js';
import type { Counters } from '../../../engine.js';
import { frameClosure } from '../../../frame-closure.js';
import { CounterSet, WorkTally } from '../../../theory/counts.js';
import { Justifications } from '../../../theory/justification.js';
import type { Theory } from '../../../theory/theory.js';
import type { Turn } from '../../../theory/turn.js';
import { LEMMA_COUNTERS } from '../../options.js';
import type { PureAtoms } from '../../pure-atoms.js';
import { valuationOf } from '../../valuation.js';
import { bridge } from '../bridge.js';
import { NormalForm } from '../normal-form.js';
import { Depth } from './depth.js';
import { include, membersOf, type WorldSet } from './finished-worlds.js';

/** The world in hand at one depth, whose successors are being found. */
interface Unfinished {
  readonly bars: readonly Literal[];
  /** What the bars ask of each successor, in the same order, as literals of the next depth. */
  asked: readonly Literal[];
  /** Those that still lack a successor, the one in hand last. */
  readonly diamonds: Literal[];
  /** The finished worlds that have all that is asked. */
  candidates: WorldSet;
  readonly successors: WorldSet;
  /** Whether the next depth's solver has been called for it. */
  hasAsked: boolean;
}

/** The worlds for each depth after which the search restarts, if none of them brought a lemma. */
const PATIENCE = { first: 4, growth: 1.1 } as const;
const COUNTERS = new CounterSet('depths', LEMMA_COUNTERS.depths);

export class SearchByDepth {
  readonly #counts = COUNTERS.zeros();
  readonly #tally = new WorkTally();
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pure: PureAtoms;
  readonly #turn: Turn;
  readonly #normalForm: NormalForm;
  readonly #depths: Depth[];
  /** The solver of the depth after the last of these has the turn. */
  readonly #path: Unfinished[] = [];
  #patience: number = PATIENCE.first;
  /** How many worlds there were at the last lemma or restart. */
  #lastEvent = 0;
  #random: Random | undefined;

  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms, turn: Turn) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pure = pure;
    this.#turn = turn;
    theory.retireSolver();
    this.#normalForm = new NormalForm(theory, goal, pure);
    const justifications = new Justifications(theory, pure.isFree);
    const common = {
      theory,
      pure,
      justifications,
      budget: turn.budget,
      tally: this.#tally,
      marks: new Uint8Array(2 * theory.variables.length),
    };
    this.#depths = [
      new Depth(common, { always: [negated(this.#normalForm.literals[goal] as Literal)], sometimes: [] }),
    ];
    this.#depths[0].ask([]);
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  get bytes(): number {
    return this.#depths.reduce((sum, depth) => sum + depth.bytes, this.#theory.bytes);
  }

  report(counters: Counters): void {
    this.#counts.conflicts = this.#depths.reduce((sum, { solver }) => sum + solver.conflicts, 0);
    this.#counts.overflows = this.#depths.reduce((sum, { counting }) => sum + counting.overflows, 0);
    COUNTERS.report(this.#counts, counters);
  }

  /** Makes one call of a solver. At the end it gives a countermodel, or the refutation of the root. */
  step(): Countermodel | Refutation | undefined {
    this.#turn.budget.spend(4 + this.#tally.take());
    if (this.worlds - this.#lastEvent > this.#patience * this.#depths.length && this.#path.length > 2) this.#restart();
    const depth = this.#depths[this.#path.length];
    const answer = depth.solve();
    if (answer === 'paused') return undefined;
    if (answer !== 'satisfiable') return this.#path.length === 0 ? answer : this.#refute(answer);
    this.#enter(depth);
    return this.#findSuccessors();
  }

  /** From the root's refutation to the step that proves the goal itself. */
  proveGoal({ step }: Refutation): StepId {
    const theory = this.#theory;
    const { given } = this.#depths[0];
    const normalGoal = negated(theory.variable(given).parts[0]);
    const proved = theory.note('units', [normalGoal], [theory.note('start', [given, normalGoal]), step]);
    return bridge(theory, this.#normalForm, this.#pure, this.#goal, proved);
  }

  /**
   * A diamond that has no successor may wait behind one whose successors are exponentially many. So after long without a
   * lemma the search starts again from the root, and takes diamonds in another order. It keeps all its finished worlds.
   */
  #restart(): void {
    this.#random ??= Random.seeded(0);
    this.#patience *= PATIENCE.growth;
    this.#lastEvent = this.worlds;
    this.#path.length = 0;
    this.#depths[0].ask([]);
  }

  #enter(depth: Depth): void {
    this.#counts.worlds++;
    const [bars, diamonds]: Literal[][] = [[], []];
    for (const literal of depth.modalNeeds()) (isPositive(literal) ? diamonds : bars).push(literal);
    const unfinished: Unfinished = { bars, asked: [], diamonds, candidates: [], successors: [], hasAsked: false };
    if (diamonds.length > 0) {
      const { deeper, targets } = depth;
      this.#depths[this.#path.length + 1] = deeper;
      unfinished.asked = bars.map((bar) => negated(targets[variableOf(bar)]));
      unfinished.candidates = deeper.worlds.having(unfinished.asked);
      // The oldest diamond goes first, as its lemma takes the solver furthest back.
      diamonds.reverse();
      if (this.#random) diamonds.push(...diamonds.splice(this.#random.below(diamonds.length), 1));
    }
    this.#path.push(unfinished);
  }

  /** Finishes worlds for as long as finished ones serve as successors. It ends by asking a solver for one that is lacking. */
  #findSuccessors(): Countermodel | undefined {
    const path = this.#path;
    for (;;) {
      const depth = this.#depths[path.length - 1];
      const current = path[path.length - 1];
      const { asked, diamonds, candidates, successors } = current;
      for (; diamonds.length > 0; diamonds.pop()) {
        const { deeper } = depth;
        const target = depth.targets[variableOf(diamonds[diamonds.length - 1])];
        this.#tally.add((4 + successors.length + candidates.length) / 32);
        if (deeper.worlds.find(successors, target) >= 0) continue;
        const known = deeper.worlds.find(candidates, target);
        if (known < 0) {
          // With the target first, lemmas are stronger. With it last, the solver keeps its work on the bars for the next diamond.
          deeper.ask(current.hasAsked ? [...asked, target] : [target, ...asked]);
          current.hasAsked = true;
          return undefined;
        }
        this.#counts.reused++;
        include(successors, known);
      }
      const world = depth.finish(successors);
      path.pop();
      const parent = path.at(-1);
      if (parent === undefined) return this.#countermodel();
      include(parent.successors, world);
      parent.diamonds.pop();
    }
  }

  #refute({ core, step }: Refutation): undefined {
    const { bars, asked, diamonds } = this.#path.pop() as Unfinished;
    const depth = this.#depths[this.#path.length];
    const diamond = diamonds[diamonds.length - 1];
    const blamed = [diamond];
    for (const literal of core)
      if (literal !== depth.targets[variableOf(diamond)]) blamed.push(bars[asked.indexOf(literal)]);
    depth.refute(blamed, step);
    this.#counts.lemmas++;
    this.#lastEvent = this.worlds;
    return undefined;
  }

  #countermodel(): Countermodel {
    const theory = this.#theory;
    const worlds: { readonly distance: number; readonly world: number }[] = [];
    const successors: number[][] = [];
    let layer = [0];
    for (const [distance, depth] of this.#depths.entries()) {
      const first = worlds.length + layer.length;
      const numbers = new Map<number, number>();
      const numberOf = (world: number): number => {
        if (!numbers.has(world)) numbers.set(world, first + numbers.size);
        return numbers.get(world) as number;
      };
      for (const world of layer) {
        this.#turn.budget.checkpoint();
        worlds.push({ distance, world });
        successors.push(membersOf(depth.worlds.successors[world]).map(numberOf));
      }
      layer = [...numbers.keys()];
    }
    const forcing = (atom: FormulaId): number[] => {
      const locals = this.#depths.map(({ vocabulary }) => vocabulary.local(theory.formula(atom)));
      const where: number[] = [];
      for (let at = 0; at < worlds.length; at++) {
        const { distance, world } = worlds[at];
        if (locals[distance] !== NO_LITERAL && this.#depths[distance].worlds.has(world, locals[distance]))
          where.push(at);
      }
      return where;
    };
    return {
      worlds: worlds.length,
      root: 0,
      le: worlds.map((_, world) => [world, world]),
      r: frameClosure(successors, theory.logic, this.#turn.budget),
      valuation: valuationOf(theory.store, this.#pure, worlds.length, forcing, this.#turn.budget),
    };
  }
}
