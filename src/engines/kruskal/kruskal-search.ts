/**
 * The layered search that always ends. It closes loops as guesses. A wrong guess shows later as a lift that fails, and
 * the failure teaches a lemma; Kruskal's theorem bounds the lemmas. docs/termination.md has the proof.
 */

import type { Problem } from '../../formula/logic.js';
import { type FormulaId, FormulaStore } from '../../formula/store.js';
import type { Certificate } from '../../kernel/certify.js';
import { negated } from '../../sat/literal.js';
import type { Refutation } from '../../sat/solver.js';
import { addCounts, type LayerGrowth, type Resumable, type SearchContext } from '../engine.js';
import { CounterSet } from '../theory/counts.js';
import { exportProof } from '../theory/export-proof.js';
import { learnLift } from '../theory/lifts.js';
import { BYTES_PER_VARIABLE, Theory } from '../theory/theory.js';
import { Turn } from '../theory/turn.js';
import { countermodelOf } from './countermodel.js';
import type { Placement } from './draft.js';
import { KeptLayers, type Task } from './kept-layers.js';
import { type Layer, type Lifted, lift, unhappyIn } from './layer.js';
import { KRUSKAL_COUNTERS, type KruskalLogic, type KruskalOptions } from './options.js';
import type { Pattern } from './patterns.js';
import { Query } from './query.js';
import { Stock } from './stock.js';
import type { Trace } from './trace.js';
import { tracedLayer, tracedLemma, tracedMap, traceStock } from './tracing.js';
import { BYTES_PER_CLUSTER, unravel } from './unravel.js';
import { type Wish, wishesFor } from './wishes.js';

const COUNTERS = new CounterSet('kruskal', KRUSKAL_COUNTERS);

/** The task that is being realised. */
interface InHand {
  readonly task: Task;
  readonly lifted: Lifted;
  readonly query: Query;
}

/** Can be run turn by turn, so that sharing time with other engines loses no work. */
export class KruskalSearch implements Resumable {
  readonly #counts = COUNTERS.zeros();
  readonly #goal: FormulaId;
  readonly #turn: Turn;
  readonly #stock: Stock;
  readonly #layers: KeptLayers;
  /** The first task's layer: one label with ¬F. */
  readonly #start: Lifted;
  #inHand: InHand | undefined;

  constructor(
    { formula, logic }: Problem<KruskalLogic>,
    private readonly context: SearchContext,
    options: KruskalOptions,
    private readonly trace?: Trace,
  ) {
    const store = new FormulaStore();
    this.#goal = store.add(formula);
    context.budget.spend(store.size * 3);
    context.budget.hold(store.size * BYTES_PER_VARIABLE);
    this.#turn = new Turn(context.budget);
    const theory = new Theory(store, logic, this.#turn.meter);
    this.#stock = new Stock(theory, this.#goal, options.phase ?? 'all');
    this.#layers = new KeptLayers(options.tasks ?? 'newest', theory.meter);
    const labels = [this.#stock.labels.of([negated(theory.formula(this.#goal))])];
    this.#start = {
      layer: [{ labels, isReflexive: theory.frame.reflexive, parent: -1 }],
      suricata: 0,
      originals: [],
    };
    trace?.frame(theory.frame.serial);
    if (trace) traceStock(trace, this.#stock);
  }

  /** Goes on for about this many more steps. */
  run(steps: number): Certificate | undefined {
    const { budget, counters } = this.context;
    this.#turn.begin(steps);
    try {
      do {
        const certificate = this.#inHand === undefined ? this.#takeTask() : this.#realise(this.#inHand);
        if (certificate !== undefined) return certificate;
        budget.hold(
          this.#stock.bytes +
            this.#layers.size * (BYTES_PER_CLUSTER + this.#stock.guards.length) +
            (this.#inHand?.query.draft.bytes ?? 0),
        );
      } while (!this.#turn.isOver);
      return undefined;
    } finally {
      addCounts(counters, this.#counts, 'kruskal.');
      Object.assign(this.#counts, COUNTERS.zeros());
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
      const first = wishesFor(lifted, theory.frame.reflexive, guardsAt);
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

  #keepLayer({ task, lifted, query }: InHand, suricata: Placement): void {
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

  /** The lift has failed, and teaches K → G. */
  #learnLemma({ kept, unhappy }: NonNullable<Task['from']>, suricata: Wish, refutation: Refutation): void {
    const { G } = unhappy;
    const lemma = learnLift(this.#stock.theory, G, refutation);
    const K = suricata.treeOf(lemma.K);
    this.#counts.guards += this.#stock.guardAll(K);
    this.#counts.lemmas++;
    if (this.trace) traceStock(this.trace, this.#stock);
    this.trace?.lemma(tracedLemma(kept.layer, unhappy, K, lemma.clause));
    this.#layers.drop(kept, K, G);
  }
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
