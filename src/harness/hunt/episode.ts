/** One guided search from fresh seeds. As in PerfFuzz, each measure has its champions, and they are the parents. */
import { Random } from '../../support/random.js';
import type { Batch } from '../run/campaign.js';
import { growthRows } from '../run/columns.js';
import type { Row } from '../run/table-file.js';
import { Breeder, type Candidate } from './breeding.js';
import { type HuntSettings, MEASURES } from './settings.js';
import { suspectFinding } from './suspects.js';
import { measure } from './targets.js';

export interface EpisodeInput {
  readonly settings: HuntSettings;
  readonly seed: number;
  /** Consecutive, from the episode's first case on. */
  readonly indices: readonly number[];
}

const SEEDS = 40;
const KEPT_PER_MEASURE = 4;
/** Where suspects abound, confirming them all would take all the time. A walk that is not followed up stays `long`. */
const FOLLOW_UP_STEPS = { atStart: 3_000_000, perCase: 10_000 } as const;

interface Scored {
  readonly candidate: Candidate;
  readonly row: Row;
}

class Champions {
  readonly #best: Map<string, Scored[]>;
  met = 0;

  constructor(measures: readonly string[]) {
    this.#best = new Map(measures.map((name) => [name, []]));
  }

  /** A newcomer takes the place of its equal, so that the search drifts across plateaus. */
  meet(scored: Scored): void {
    this.met++;
    for (const [name, best] of this.#best) {
      const scoreOf = ({ row }: Scored): number => Number(row[name] ?? 0);
      const others = best.filter((other) => scoreOf(other) !== scoreOf(scored));
      this.#best.set(name, [scored, ...others].sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, KEPT_PER_MEASURE));
    }
  }

  /** The better of two draws. */
  pick(random: Random): Candidate {
    const best = random.pick([...this.#best.values()]);
    return best[Math.min(random.below(best.length), random.below(best.length))].candidate;
  }
}

/** growth.csv gets the episode's suspects with their variants, and its widest other walk. */
export function runEpisode({ settings, seed, indices }: EpisodeInput): Batch {
  const random = Random.seeded(seed, indices[0]);
  const breeder = new Breeder(random, settings);
  const batch: Batch = { cases: [], growth: [], findings: [] };
  let champions = new Champions(MEASURES[settings.target]);
  let widest = { width: 0, rows: [] as Row[] };
  let followUpCredit: number = FOLLOW_UP_STEPS.atStart;
  for (const index of indices) {
    const isFresh = champions.met < SEEDS || random.chance(0.1);
    const candidate = isFresh ? breeder.fresh() : breeder.child(champions.pick(random), champions.pick(random));
    const started = performance.now();
    const { cells, growth, rose, isAside, suspect, followUpSteps } = measure(candidate, settings, followUpCredit > 0);
    followUpCredit += FOLLOW_UP_STEPS.perCase - followUpSteps;
    const finding =
      suspect &&
      suspectFinding(suspect.triple, suspect.rules, suspect.suspicion, {
        seed,
        index,
        formula: suspect.triple.formula,
      });
    const ms = Math.round((performance.now() - started) * 1000) / 1000;
    const row = { ...cells, index, ms, size: candidate.formula.size, finding: finding?.id };
    batch.cases.push(row);
    if (finding !== undefined) {
      batch.findings.push(finding);
      const curves = [{ change: '', growth: finding.suspicion.growth }, ...finding.suspicion.variants];
      for (const curve of curves) batch.growth.push(...growthRows(index, curve.growth, { variant: curve.change }));
    } else if (Number(cells.width) > widest.width) {
      widest = { width: Number(cells.width), rows: growthRows(index, growth) };
    }
    if (rose) champions = new Champions(MEASURES[settings.target]);
    else if (!isAside) champions.meet({ candidate, row });
  }
  return { ...batch, growth: [...batch.growth, ...widest.rows].sort((a, b) => a.index - b.index) };
}
