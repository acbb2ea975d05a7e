/**
 * The layered search that always ends. It closes loops as guesses. A wrong guess shows later as a lift that fails, and
 * the failure teaches a lemma; Kruskal's theorem bounds the lemmas. docs/termination.md has the proof.
 */

import { type Problem, requires } from '../../formula/logic.js';
import { type FormulaId, FormulaStore, Op } from '../../formula/store.js';
import type { Certificate } from '../../kernel/certify.js';
import { negated } from '../../sat/literal.js';
import type { Refutation } from '../../sat/solver.js';
import { addCounts, type LayerGrowth, type Resumable, type SearchContext } from '../engine.js';
import { exportProof } from '../theory/export-proof.js';
import { Pace } from '../theory/pace.js';
import { BYTES_PER_VARIABLE, Theory } from '../theory/theory.js';
import { countermodelOf } from './countermodel.js';
import type { Standing } from './draft.js';
import { KeptLayers, type Task } from './kept-layers.js';
import { goalOf, type Layer, type Lifted, lift, unhappyIn } from './layer.js';
import type { KruskalOptions } from './options.js';
import type { Pattern } from './patterns.js';
import { Query, type QueryCounts } from './query.js';
import { Stock } from './stock.js';
import type { Trace } from './trace.js';
import { tracedLayer, tracedLemma, tracedMap, traceStock } from './tracing.js';
import { BYTES_PER_CLUSTER, unravel } from './unravel.js';
import { type Wish, wishesFor } from './wishes.js';

/** The task that is being realised. */
interface InHand {
  readonly task: Task;
  readonly lifted: Lifted;
  readonly query: Query;
}

/** Can be run in stretches, so that sharing time with other engines loses no work. */
export class KruskalSearch implements Resumable {
  readonly #counts = noCounts();
  readonly #goal: FormulaId;
  readonly #pace: Pace;
  readonly #stock: Stock;
  readonly #layers: KeptLayers;
  /** The first task's layer: one label with ¬F. */
  readonly #start: Lifted;
  #inHand: InHand | undefined;

  constructor(
    { formula, logic }: Problem,
    private readonly context: SearchContext,
    options: KruskalOptions,
    private readonly trace?: Trace,
  ) {
    const store = new FormulaStore();
    this.#goal = store.add(formula);
    context.budget.spend(store.size * 3);
    context.budget.hold(store.size * BYTES_PER_VARIABLE);
    this.#pace = new Pace(context.budget);
    const theory = new Theory(store, logic, this.#pace.meter);
    this.#stock = new Stock(theory, this.#goal, options.phase ?? 'all');
    this.#layers = new KeptLayers(options.tasks ?? 'newest', theory.meter);
    const labels = [this.#stock.labels.of([negated(theory.formula(this.#goal))])];
    this.#start = {
      layer: [{ labels, isReflexive: requires(logic, 'reflexive'), parent: -1 }],
      suricata: 0,
      originals: [],
    };
    if (trace) traceStock(trace, this.#stock);
  }

  /** Goes on for about this many more steps. */
  run(steps: number): Certificate | undefined {
    const { budget, counters } = this.context;
    this.#pace.allow(steps);
    try {
      do {
        const certificate = this.#inHand === undefined ? this.#takeTask() : this.#realise(this.#inHand);
        if (certificate !== undefined) return certificate;
        budget.hold(
          this.#stock.bytes +
            this.#layers.size * (BYTES_PER_CLUSTER + this.#stock.guards.length) +
            (this.#inHand?.query.draft.bytes ?? 0),
        );
      } while (!this.#pace.isSpent);
      return undefined;
    } finally {
      addCounts(counters, this.#counts, 'kruskal.');
      Object.assign(this.#counts, noCounts());
    }
  }

  /** Links the task to a kept layer if its lifted layer maps into one, and otherwise sets out to realise that. */
  #takeTask(): Certificate | undefined {
    const { labels, theory } = this.#stock;
    const task = this.#layers.takeTask();
    if (task === undefined)
      return {
        verdict: 'invalid',
        countermodel: countermodelOf(this.#layers, this.#start, labels, this.context.budget),
      };
    const lifted = task.from ? lift(labels, task.from.kept.layer, task.from.unhappy) : this.#start;
    const kept = this.#layers.find(lifted);
    if (kept === undefined) {
      const guardsAt = (cluster: number): Pattern[] =>
        this.#stock.guards.filter((guard) => task.from?.kept.occurrences.hasPattern(guard, cluster));
      const first = wishesFor(lifted, requires(theory.logic, 'reflexive'), guardsAt);
      this.#inHand = { task, lifted, query: new Query(this.#stock, first, this.#counts, this.trace) };
    } else {
      this.#counts.linked++;
      this.#layers.link(task, kept);
    }
    return undefined;
  }

  #realise(inHand: InHand): Certificate | undefined {
    const { task, query } = inHand;
    const outcome = query.step();
    if (outcome === undefined) return undefined;
    this.#inHand = undefined;
    if ('world' in outcome) this.#keepLayer(inHand, outcome);
    else if (task.from !== undefined) this.#learnLemma(task.from, query.first, outcome);
    else return { verdict: 'valid', proof: exportProof(this.#stock.theory, this.#goal, outcome.step, false) };
    return undefined;
  }

  #keepLayer({ task, lifted, query }: InHand, suricata: Standing): void {
    const { labels, theory } = this.#stock;
    const layer = unravel(query.draft, suricata, labels, this.context.budget);
    const height = task.from ? task.from.kept.height + 1 : 0;
    const growth = growthOf(layer, height);
    this.#counts.layers++;
    this.#counts.labels += growth.labels;
    this.context.onLayer?.(growth);
    this.trace?.layer(tracedLayer(layer));
    this.trace?.map(tracedMap(lifted.layer, layer));
    this.#layers.link(task, this.#layers.keep(layer, height, unhappyIn(theory, layer)));
  }

  /** The lift has failed. K is the core without the goal's literals, and K → G holds at every world. */
  #learnLemma({ kept, unhappy }: NonNullable<Task['from']>, suricata: Wish, { core, step }: Refutation): void {
    const { theory } = this.#stock;
    const { G } = unhappy;
    const goal = goalOf(theory, G);
    const premises = core.filter((literal) => !goal.includes(literal));
    const clause = [G, ...premises.map(negated)];
    theory.learn(theory.store.op(theory.variable(G).formula ?? 0) === Op.Box ? 'box' : 'imp', clause, [step]);
    const K = suricata.treeOf(premises);
    this.#counts.guards += this.#stock.guardAll(K);
    this.#counts.lemmas++;
    if (this.trace) traceStock(this.trace, this.#stock);
    this.trace?.lemma(tracedLemma(kept.layer, unhappy, K, clause));
    this.#layers.drop(kept, K, G);
  }
}

function noCounts(): QueryCounts & Record<'layers' | 'labels' | 'linked' | 'lemmas' | 'guards', number> {
  return { layers: 0, labels: 0, linked: 0, lemmas: 0, guards: 0, worlds: 0, guesses: 0, retries: 0 };
}

function growthOf(layer: Layer, height: number): LayerGrowth {
  const depths: number[] = [];
  let [labels, depth] = [0, 0];
  for (const cluster of layer) {
    depths.push((depths[cluster.parent] ?? 0) + 1);
    labels += cluster.labels.length;
    depth = Math.max(depth, depths[depths.length - 1]);
  }
  return { height, labels, clusters: layer.length, depth, fired: {} };
}
