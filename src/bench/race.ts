/** A race adds rounds until it is clear whether our side is too slow, or its time is spent. */
import { counted } from '../render/text-table.js';
import type { Change, Compared, Timing } from './comparison.js';
import { medianAndSpread } from './median.js';
import { outcomeOf, type RatioInterval, ratioInterval } from './ratio-interval.js';
import type { Round, Side } from './round.js';

/** That any interval of a run's races ever misses its true ratio. The races share it. */
export const RISK = 0.01;
export const USUAL_RACE_SECONDS = 60;
/** Where there is no limit to be clear about. */
const UNJUDGED_ROUNDS = 10;
const MOST_ROUNDS = 1000;

export interface RaceRules {
  /** A share: 0.1 fails a side that is shown to be more than a tenth slower. */
  readonly tolerance?: number;
  /** For each race. No round starts after that. */
  readonly seconds: number;
}

export interface Race<Case = unknown> {
  readonly id: string;
  /** Why a case may go untimed, such as "a build left it unknown". */
  readonly whyUntimed: string;
  /** How many cases the suite has, and those of them that are worth a try. */
  readonly entered: number;
  readonly cases: readonly Case[];
  readonly counter: 'race' | 'toolRace';
  play(cases: readonly Case[], round: number): Promise<Round>;
}

export async function runRaces(races: readonly Race[], rules: RaceRules): Promise<Compared> {
  const compared: NonNullable<Compared['compared']> = {};
  const parts: Compared[] = [];
  for (const race of races) {
    const { timed, ...part } = await runRace(race, rules, RISK / races.length);
    compared[race.counter] = (compared[race.counter] ?? 0) + timed;
    parts.push(part);
  }
  return { changes: parts.flatMap((part) => part.changes), timings: parts.flatMap((part) => part.timings), compared };
}

/** A case that a side leaves unknown is dropped from then on. */
async function runRace(race: Race, rules: RaceRules, risk: number): Promise<Compared & { readonly timed: number }> {
  const { id, entered } = race;
  const limit = rules.tolerance === undefined ? undefined : 1 + rules.tolerance;
  const deadline = performance.now() + rules.seconds * 1000;
  const totals: Record<Side, number[]> = { ours: [], theirs: [] };
  let { cases } = race;
  let interval: RatioInterval | undefined;
  for (let round = 0; cases.length > 0 && round < (limit === undefined ? UNJUDGED_ROUNDS : MOST_ROUNDS); round++) {
    const times = await race.play(cases, round);
    const common = [...cases.keys()].filter((at) => times.ours[at] !== undefined && times.theirs[at] !== undefined);
    cases = common.map((at) => cases[at]);
    if (cases.length === 0) break;
    for (const side of ['ours', 'theirs'] as const)
      totals[side].push(common.reduce((sum, at) => sum + (times[side][at] as number), 0));
    interval = ratioInterval(
      totals.ours.map((ms, at) => ms / totals.theirs[at]),
      risk,
    );
    if ((limit !== undefined && outcomeOf(interval, limit) !== 'unclear') || performance.now() >= deadline) break;
  }

  const timed = cases.length;
  const untimed = `${counted(entered - timed, 'case')} not timed, as ${race.whyUntimed}`;
  const changes: Change[] = timed < entered ? [{ id, what: untimed, before: '', after: '', fails: false }] : [];
  if (interval === undefined || timed === 0) return { changes, timings: [], timed };
  const [before, after]: Timing[] = [totals.theirs, totals.ours].map(medianAndSpread);
  const outcome = limit === undefined ? undefined : outcomeOf(interval, limit);
  if (outcome === 'slower') {
    const what = `${interval.ratio.toFixed(2)} times as slow`;
    changes.push({ id, what, before: `${before.ms} ms`, after: `${after.ms} ms`, fails: true });
  }
  return {
    changes,
    timings: [{ id, before, after, race: { ...interval, rounds: totals.ours.length, outcome } }],
    timed,
  };
}
