/** Realises one lifted layer: finds a world for each wish, or a core at the suricata. */
import { type Literal, negated } from '../../sat/literal.js';
import type { Refutation } from '../../sat/solver.js';
import { WorkTally } from '../theory/counts.js';
import type { Direction } from '../theory/theory.js';
import { Draft, type Job, type Placement } from './draft.js';
import type { KRUSKAL_COUNTERS } from './options.js';
import type { Stock } from './stock.js';
import type { Trace } from './trace.js';
import type { Wish } from './wishes.js';
import type { World } from './worlds.js';

/** What a job looks for: a world with these literals, on that side of `beside`. */
interface Sought {
  readonly literals: readonly Literal[];
  readonly wish?: Wish;
  readonly beside?: World;
  readonly direction: Direction;
}

export class Query {
  readonly draft: Draft;
  readonly #tally = new WorkTally();

  constructor(
    private readonly stock: Stock,
    readonly first: Wish,
    private readonly counts: Record<(typeof KRUSKAL_COUNTERS)[number], number>,
    private readonly trace?: Trace,
  ) {
    this.draft = new Draft(stock, first, this.#tally);
    trace?.query(first);
  }

  /** Does one job, or as much of it as the turn allows. At the end it gives the suricata's world, or the core there. */
  step(): Placement | Refutation | undefined {
    const { draft, stock } = this;
    const { job } = draft.agenda;
    if (job === undefined) return draft.nodes[0].placements[0];
    const sought = this.#soughtBy(job);
    // Reuse comes before solving, so no two worlds have one type: step 1 rests on that.
    const known = this.#worldThatFits(sought);
    if (known === undefined) {
      const { literals, wish, beside, direction } = sought;
      const across = beside === undefined ? new Map<Literal, Literal>() : draft.worlds.askedAcross(beside, direction);
      const assumptions = [...across.keys(), ...literals, ...(wish?.patterns.keys() ?? [])];
      const answer = stock.solve(assumptions, this.#neededAt(sought));
      if (answer === 'paused') return undefined;
      if (answer !== 'satisfiable') return job.kind === 'first' ? answer : this.#retry(job, sought, across, answer);
    }
    this.#connect(job, sought, known);
    return undefined;
  }

  #soughtBy(job: Job): Sought {
    if (job.kind === 'diamond')
      return { literals: this.stock.theory.variable(job.literal).parts, beside: job.world, direction: 'next' };
    if (job.kind === 'first') return { literals: job.wish.label.literals, wish: job.wish, direction: 'next' };
    const { wish, direction } = job.want;
    return { literals: wish.label.literals, wish, beside: job.of.world, direction };
  }

  /** Any world of this query will do, ancestors too. That is the guess, and it is what makes clusters. */
  #worldThatFits({ literals, wish, beside, direction }: Sought): World | undefined {
    if (beside === undefined) return undefined;
    const { worlds, nodes } = this.draft;
    const hasAll = (world: World, all: readonly Literal[]): boolean =>
      all.every((literal) => worlds.holds(world, literal));
    const fits = (world: World): boolean => {
      this.#tally.add(1);
      if (!worlds.mayAdjoin(beside, direction, world) || !hasAll(world, literals)) return false;
      if (wish === undefined) return true;
      return (
        wish.guards.every(({ variable }) => worlds.holds(world, variable)) &&
        !wish.bars.some((bar) => hasAll(world, bar))
      );
    };
    if (this.stock.theory.frame.reflexive && fits(beside)) return beside;
    const near = direction === 'next' ? nodes[beside].next.find(fits) : undefined;
    if (near !== undefined) return near;
    for (let world = nodes.length - 1; world >= 0; world--) if (fits(world)) return world;
    return undefined;
  }

  /** What a new world will need once it has its edge. */
  #neededAt({ literals, beside, direction }: Sought): Literal[] {
    const barred = beside === undefined || direction === 'prev' ? [] : this.draft.nodes[beside].barred;
    return [...literals, ...barred.map((literal) => negated(this.stock.theory.variable(literal).parts[0]))];
  }

  #connect(job: Job, { literals, wish, beside, direction }: Sought, known: World | undefined): void {
    const { draft } = this;
    const before = draft.takeJob();
    const world = known ?? draft.addWorld(before);
    // A guess is a job that takes a world which was there already.
    this.counts[known === undefined ? 'worlds' : 'guesses']++;
    if (known === undefined)
      this.trace?.world(world, (literal) =>
        draft.worlds.holds(world, 2 * (Math.abs(literal) - 1) + Number(literal < 0)),
      );
    if (beside !== undefined)
      draft.addEdge(direction === 'next' ? beside : world, direction === 'next' ? world : beside);
    const placement = wish && draft.place(world, wish, before);
    if (job.kind === 'want') job.of.neighbours.set(job.want, placement as Placement);
    else if (job.kind === 'diamond') draft.need(world, literals[0]);
    this.stock.theory.meter(8 + this.#tally.take());
  }

  /** No neighbour exists. The world's type never stands for this wish again or, after a diamond, never comes again. */
  #retry(
    job: Exclude<Job, { kind: 'first' }>,
    { literals, wish, beside, direction }: Sought,
    across: ReadonlyMap<Literal, Literal>,
    refutation: Refutation,
  ): undefined {
    const { draft, stock } = this;
    const isOwn = (literal: Literal): boolean => literals.includes(literal) || wish?.patterns.has(literal) === true;
    const reasons = [
      ...new Set(refutation.core.filter((literal) => !isOwn(literal)).map((asked) => across.get(asked) as Literal)),
    ];
    this.counts.retries++;
    this.trace?.retry(beside as World, job.kind === 'want' ? job.of.wish : undefined);
    if (job.kind === 'diamond') {
      stock.theory.learn('next', [job.literal, ...reasons].map(negated), [refutation.step]);
      draft.undoTo(draft.nodes[job.world].before);
      return;
    }
    const C = refutation.core.filter(isOwn);
    const variable = stock.learnAgainst(direction, C, reasons, refutation);
    const { wish: wanting, before } = job.of;
    if (!wanting.patterns.has(variable))
      wanting.patterns.set(variable, { direction, variable, ...job.want.wish.treeOf(C) });
    wanting.bars.push(reasons);
    draft.undoTo(before);
  }
}
