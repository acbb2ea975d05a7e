/** Fits laws to the first layers of a walk. Nothing here is trusted. */
import type { EndlessProof, Law, Variant } from '../endless-kernel/proof.js';
import { Budget } from '../engines/budget.js';
import { type Trace, type TracedLayer, traceWalk, type WalkOptions } from '../engines/layers/index.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import { formulaIn } from '../formula/stored-formula.js';
import { stopTold } from '../render/print-walk.js';
import { printFormula } from '../syntax/print.js';
import { apartLaw, unmatchedLaw } from './fit-apart.js';
import { colourLaw, futureLaw, Named, seesLaw } from './fit-layers.js';
import { scriptsOf } from './fit-scripts.js';
import { type Rhythm, rhythmsOf } from './rhythm.js';
import { Misfit, MOST_ROUNDS, type Reach } from './samples.js';

export type Walking = Omit<WalkOptions, 'layers'>;

/** Why a walk has no laws. */
export class NoLaw extends Error {}

/** The laws of the saturated layers, which are all that a reader is shown. */
export interface LayerLaws extends Rhythm, Pick<Trace, 'store' | 'colours'> {
  readonly colour: Law;
  readonly sees: Law;
  readonly kinds: readonly number[];
}

/** How many layers are looked at for a period, in turn. */
const LOOKS = [24, 48, 96];
const WIDEST_GAP = 4;
const STEPS_A_TRACE = 40_000_000;
/** A law between two layers has a sample for each two labels of the walk. */
const MOST_LABELS = 9000;

interface Sampled {
  readonly traced: readonly TracedLayer[];
  readonly seeds: readonly Named[];
  readonly layers: readonly Named[];
  readonly reach: Reach;
}

export class Fit {
  #trace: Trace | undefined;

  /** The time limit of `clock` holds for its walks. */
  constructor(
    private readonly problem: Problem<PaperLogic>,
    private readonly walking: Walking,
    private readonly clock?: Budget,
  ) {}

  /** It looks for a period in at most about twice the layers that were `walked`. Throws `NoLaw`. */
  layerLaws(walked: number): LayerLaws {
    const looks = LOOKS.filter((look, at) => at === 0 || look <= 2 * walked);
    const [laws] = this.#underEachRhythm(looks, (rhythm) => {
      const colour = this.#law(rhythm, 3, 0, ({ layers, reach }) => colourLaw(layers, reach));
      const sees = this.#law(rhythm, 3, 0, ({ layers, reach }) => seesLaw(layers, reach));
      const { store, colours, layers } = this.#traced(0);
      const kinds = new Set(
        layers.flatMap(({ saturated }, height) => new Named(saturated, height, rhythm.period).kinds),
      );
      return { ...rhythm, store, colours, colour, sees, kinds: [...kinds] };
    });
    return laws;
  }

  /** The first guess, and then others from more layers and with larger constants. Throws `NoLaw` if there is none. */
  *proofs(): Generator<EndlessProof> {
    for (const leastGap of [0, 2]) yield* this.#underEachRhythm(LOOKS, (rhythm) => this.#proof(rhythm, leastGap));
  }

  /** One guess, under the first rhythm that has one. */
  *#underEachRhythm<T>(looks: readonly number[], guess: (rhythm: Rhythm) => T): Generator<T> {
    const tried = new Set<string>();
    for (const look of looks) {
      for (const rhythm of rhythmsOf(this.#traced(look).layers)) {
        if (tried.has(JSON.stringify(rhythm))) continue;
        tried.add(JSON.stringify(rhythm));
        try {
          yield guess(rhythm);
          return;
        } catch (error) {
          if (!(error instanceof Misfit)) throw error;
        }
      }
    }
    throw new NoLaw(
      tried.size === 0
        ? 'its layers are not made by the same steps in each period'
        : 'no law with small constants fits its layers',
    );
  }

  #proof(rhythm: Rhythm, leastGap: number): EndlessProof {
    const { without = [], shrink = 'repaired', repetition = 'as-printed' } = this.walking;
    const variant: Variant = { without, shrink, repetition };
    const law = <T>(rounds: number, fit: (sampled: Sampled) => T): T => this.#law(rhythm, rounds, leastGap, fit);
    const deletes = shrink === 'repaired' && !without.includes('shrink');
    const laws = {
      colour: law(3, ({ layers, reach }) => colourLaw(layers, reach)),
      sees: law(3, ({ layers, reach }) => seesLaw(layers, reach)),
      seedColour: law(3, ({ seeds, reach }) => colourLaw(seeds.slice(1), reach)),
      seedSees: law(3, ({ seeds, reach }) => seesLaw(seeds.slice(1), reach)),
      future: law(4, ({ traced, seeds, layers, reach }) => futureLaw(traced, seeds, layers, reach)),
      apart: law(4, ({ layers, reach }) => apartLaw(layers, reach)),
      unmatched: deletes
        ? law(3, ({ seeds, reach }) => unmatchedLaw(seeds.slice(1), this.#traced(0).colours, reach))
        : 0,
    };
    const scripts = law(3, ({ traced, reach }) => scriptsOf(traced, rhythm, reach));
    const { store, colours } = this.#traced(0);
    return {
      format: 'birel-endless',
      version: 1,
      formula: printFormula(this.problem.formula),
      logic: this.problem.logic,
      variant,
      formulas: Array.from({ length: store.size }, (_, id) => printFormula(formulaIn(store, id))),
      colours,
      period: rhythm.period,
      scripts,
      laws,
    };
  }

  /** With the smallest constants that fit. The walk is long enough to show every class of that many `rounds`. */
  #law<T>({ period, start }: Rhythm, rounds: number, leastGap: number, fit: (sampled: Sampled) => T): T {
    for (let gap = leastGap; gap <= WIDEST_GAP; gap++) {
      const reach = { gap, early: start + gap - 1 };
      const length = reach.early + 3 + rounds * (gap + 1);
      if (length > MOST_ROUNDS) break;
      const traced = this.#traced(length * period).layers.slice(0, length * period);
      if (traced.reduce((sum, { saturated }) => sum + saturated.labels.length, 0) > MOST_LABELS) break;
      const named = (part: 'seed' | 'saturated'): Named[] =>
        traced.map((each, height) => new Named(each[part], height, period));
      const rhythms = rhythmsOf(traced);
      // A longer walk may have left the rhythm of the shorter one.
      if (!rhythms.some((each) => each.period === period && each.start <= start)) break;
      try {
        return fit({ traced, seeds: named('seed'), layers: named('saturated'), reach });
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
      }
    }
    throw new Misfit();
  }

  /** At least that many layers. */
  #traced(layers: number): Trace {
    if (this.#trace !== undefined && this.#trace.layers.length >= layers) return this.#trace;
    const trace = traceWalk(
      this.problem,
      { ...this.walking, layers },
      new Budget({ steps: STEPS_A_TRACE }, this.clock),
    );
    if (trace.stop.kind === 'budget')
      throw new NoLaw(`it cannot be followed far enough to fit laws: ${stopTold(trace.stop)}`);
    if (trace.stop.kind !== 'layer limit') throw new NoLaw(`it ends: ${stopTold(trace.stop)}`);
    this.#trace = trace;
    return trace;
  }
}
