/** Tells a walk that ends from one that is merely long, and from a suspect. */

import { Budget } from '../engines/budget.js';
import { parseSchedule, type RuleOptions, recordWalk, type WalkRecord } from '../engines/layers/index.js';
import { paperProblem } from '../engines/supported-logics.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import { explainWalk } from '../render/explain/explain-walk.js';
import { stopTold } from '../render/print-walk.js';
import { parsePrinted } from '../syntax/parse.js';
import { type Change, isIdleOn } from './changes.js';
import { lawOfWalk } from './law.js';
import { shapeOf } from './shape.js';
import { cutSaturationOf, doublingIn, endlessSaturationIn, endsWidest, rises, type Sign, stillRises } from './signs.js';
import type { Suspicion, Triple } from './triple.js';

const LEAST_PERIODS = 10;
const CONFIRMING_FACTOR = 4;
/** Layers in which a walk may settle, after its schedule's prefix. A probe allows the first number only. */
const SETTLING = [6, 12, 20];
const LONGEST_PERIOD = 8;
const LAYERS = { probe: 20, secondLook: 40, lastLook: 160 } as const;

/** A hunt's probe, unless `--probe-steps` says otherwise. */
export const PROBE_STEPS = 30_000;
const SECOND_LOOK_FACTOR = 12;
/**
 * A longer probe raises each of these in proportion. A walk four times as long costs some 30 times as much, so a rise
 * that is dearer than `screening` could not be confirmed. `explosion` is for growth that no budget follows for long.
 */
const STEPS = {
  probe: 60_000,
  screening: 400_000,
  periods: 1_000_000,
  variant: 4_000_000,
  explosion: 6_000_000,
  confirmation: 12_000_000,
} as const;

/** By how much a hunt's probe is longer than the usual one. */
export function scaleOf(probeSteps: number = PROBE_STEPS): number {
  return Math.max(1, probeSteps / PROBE_STEPS);
}

export function stepsFor(purpose: keyof typeof STEPS, probeSteps?: number): number {
  return Math.round(STEPS[purpose] * scaleOf(probeSteps));
}

/** A walk, with the sign that it bears out if there is one. */
export interface Followed {
  readonly walked: WalkRecord;
  readonly sign?: Sign;
}
export type Confirmed = Required<Followed>;

/** Walks a triple to any length. */
export class Walker {
  /** Over all its walks. */
  steps = 0;
  readonly #problem: Problem<PaperLogic>;
  #longest: WalkRecord | undefined;

  constructor(
    readonly triple: Triple,
    readonly rules: RuleOptions,
    readonly probeSteps: number = PROBE_STEPS,
    /** Its time limit holds for all walks together. */
    private readonly clock?: Budget,
  ) {
    this.#problem = paperProblem({ formula: parsePrinted(triple.formula), logic: triple.logic }, 'a walk');
  }

  stepsFor(purpose: keyof typeof STEPS): number {
    return stepsFor(purpose, this.probeSteps);
  }

  walk(layers: number, steps: number = this.stepsFor('confirmation'), rules: RuleOptions = this.rules): WalkRecord {
    return this.#record({ ...rules, layers }, steps);
  }

  /** Of the layers in which it settles, and then of one period. */
  explain({ start, period, layers }: Suspicion): string {
    const length = Math.min(start + period + 1, layers);
    return explainWalk(this.#record({ ...this.rules, layers: length, explain: true }, this.stepsFor('confirmation')));
  }

  /** A short walk, which most triples do not survive. */
  probe(steps: number = this.stepsFor('probe'), rules: RuleOptions = this.rules): WalkRecord {
    return this.walk(LAYERS.probe, steps, rules);
  }

  secondLook(rules: RuleOptions = this.rules): WalkRecord {
    return this.walk(LAYERS.secondLook, this.probeSteps * SECOND_LOOK_FACTOR, rules);
  }

  /** The shortest period over which the width has risen so far. */
  hintIn(walked: WalkRecord, settling: number = SETTLING[0]): Sign | undefined {
    if (!this.#isPeriodic()) return undefined;
    const { prefix, period: moves } = parseSchedule(this.triple.lift);
    const start = prefix.length + settling;
    for (let period = moves.length; period <= Math.max(moves.length, LONGEST_PERIOD); period += moves.length) {
      const rise = { period, start };
      if (walked.growth.length > start + period && rises(walked, rise, walked.growth.length)) return rise;
    }
    return undefined;
  }

  /** The hint with a walk of ten such periods, if the width rises over all of them. */
  findRise(probe: WalkRecord): Confirmed | undefined {
    const sign = this.hintIn(probe);
    if (sign === undefined) return undefined;
    const walked = this.walk(lengthOf(sign), this.stepsFor('periods'));
    return rises(walked, sign, lengthOf(sign)) ? { walked, sign } : undefined;
  }

  /** Growth of any manner, in a walk that is longer than a probe. */
  signIn(look: WalkRecord): Sign | undefined {
    if (!this.#isPeriodic()) return undefined;
    const steady = SETTLING.flatMap((settling) => this.hintIn(look, settling) ?? []).find(
      ({ start, period }) => look.growth.length > start + 3 * period,
    );
    return endlessSaturationIn(look, 'hint') ?? doublingIn(look, 'hint') ?? steady;
  }

  /**
   * Whether the width rises just as well with the missing rules switched on. If so, the walk says nothing about them.
   * A user's rules are meant to stop just such walks, so under those the answer is no.
   */
  risesAnyway(after: 'probe' | 'second look'): boolean {
    if (!this.rules.without?.length || this.rules.rules !== undefined) return false;
    const allOn = { ...this.rules, without: [] };
    return after === 'probe'
      ? this.hintIn(this.probe(undefined, allOn)) !== undefined
      : stillRises(this.secondLook(allOn));
  }

  /** A much longer walk, which bears the sign out or not. */
  confirm(sign: Sign): Followed {
    if (sign.manner === undefined) {
      const layers = lengthOf(sign) * CONFIRMING_FACTOR;
      const walked = this.walk(layers);
      return { walked, sign: rises(walked, sign, layers) ? sign : undefined };
    }
    const walked = this.#lastLook();
    return { walked, sign: endlessSaturationIn(walked, 'evidence') ?? doublingIn(walked, 'evidence') };
  }

  /** A cheaper test than `settle`, for trying many orders: a steady rise is followed through a second look's layers only. */
  glance(): Followed {
    const probe = this.probe();
    if (!stillRises(probe)) return { walked: probe };
    const hint = this.hintIn(probe);
    const walked = hint ? this.walk(Math.max(LAYERS.secondLook, lengthOf(hint))) : this.secondLook();
    if (hint && rises(walked, hint, Math.max(LAYERS.secondLook, lengthOf(hint)))) return { walked, sign: hint };
    const sign = this.signIn(walked);
    return sign === undefined ? { walked } : this.confirm(sign);
  }

  /** Takes ever longer looks, until the walk ends or a sign is confirmed. `expected` is tried first. */
  settle(expected?: Sign): Followed {
    const looks = [
      (): WalkRecord => this.probe(this.stepsFor('screening')),
      (): WalkRecord => this.walk(LAYERS.secondLook, this.stepsFor('periods')),
      (): WalkRecord => this.#lastLook(),
    ];
    const tried = new Set<string>();
    for (const [at, look] of looks.entries()) {
      const walked = look();
      if (walked.outcome !== 'cut') return { walked };
      for (const sign of at === 0 ? [expected, this.findRise(walked)?.sign] : [this.signIn(walked)]) {
        const key = `${sign?.manner} ${sign?.start} ${sign?.period}`;
        if (sign === undefined || tried.has(key)) continue;
        tried.add(key);
        const followed = this.confirm(sign);
        if (followed.sign || followed.walked.outcome !== 'cut') return followed;
      }
    }
    return { walked: this.#lastLook() };
  }

  /** The evidence: the walk, its shape, and what each of the changes does to it. */
  suspicion(confirmed: Confirmed, changes: readonly Change[]): Suspicion {
    const { sign, walked } = confirmed;
    const { manner, period, start } = sign;
    const { growth } = walked;
    const variants = changes.map((change) => this.vary(change, confirmed));
    const shape = manner === undefined ? shapeOf(walked) : undefined;
    const saturation = manner === 'saturation' ? cutSaturationOf(walked) : undefined;
    return { manner, period, start, layers: growth.length, growth, variants, shape, saturation };
  }

  /** Null if there is none to be found. Growth within one saturation has no law of layers to look for. */
  lawOf({ sign, walked }: Confirmed): Suspicion['law'] {
    if (sign.manner !== undefined) return sign.manner === 'doubling' ? null : undefined;
    const { branch, lift } = this.triple;
    return lawOfWalk(this.#problem, { ...this.rules, branch, lift }, walked.sequent(), this.clock) ?? null;
  }

  /** The walk again under changed rules: to the same length if it grows steadily, and else for a second look. */
  vary(whole: Change, { sign, walked }: Confirmed): Suspicion['variants'][number] {
    const { rules, ...change } = whole;
    const [layers, steps] = sign.manner
      ? [LAYERS.secondLook, this.stepsFor('screening')]
      : [walked.growth.length, this.stepsFor('variant')];
    const other = isIdleOn(whole, walked, this.rules) ? walked : this.walk(layers, steps, rules);
    const isCutShort = other.outcome === 'cut' && other.growth.length < layers;
    const showsGrowth = sign.manner !== undefined && this.signIn(other) !== undefined;
    const stops = showsGrowth ? false : isCutShort ? undefined : !endsWidest(other);
    return { ...change, stops, reason: stopTold(other.stop), growth: other.growth };
  }

  #lastLook(): WalkRecord {
    this.#longest ??= this.walk(LAYERS.lastLook, this.stepsFor('explosion'));
    return this.#longest;
  }

  #isPeriodic(): boolean {
    const { period: moves } = parseSchedule(this.triple.lift);
    return moves.length > 0 && this.triple.branch !== 'random' && moves.every(({ choose }) => choose !== 'random');
  }

  #record(options: RuleOptions & { layers: number; explain?: true }, steps: number): WalkRecord {
    const { branch, lift } = this.triple;
    const budget = new Budget({ steps, megabytes: 400 }, this.clock);
    const result = recordWalk(this.#problem, { ...options, branch, lift }, budget);
    this.steps += budget.steps;
    return result;
  }
}

export function isConfirmed(followed: Followed | undefined): followed is Confirmed {
  return followed?.sign !== undefined;
}

function lengthOf({ start, period }: Sign): number {
  return start + LEAST_PERIODS * period + 1;
}
