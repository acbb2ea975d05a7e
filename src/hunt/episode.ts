/** An episode of a hunt. As in PerfFuzz, each criterion has its champions, and they are the parents. */
import { printSchedule, RULE_OPTIONS } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import type { Logic } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import { type Manner, mannerOf } from '../growth/signs.js';
import { scaleOf } from '../growth/walker.js';
import { growthRows } from '../runs/columns.js';
import { type Blocks, type Episode, type HandOver, runEpisodes } from '../runs/episodes.js';
import type { Row } from '../runs/table-file.js';
import type { Random } from '../support/random.js';
import { Breeder, type Candidate, candidateOf } from './breeding.js';
import { divergenceFinding, failureFinding, type HuntFinding } from './findings.js';
import { blockSizeOf, type Hunt, logicsIn } from './settings.js';
import { suspectFinding } from './suspects.js';
import { type Entrant, plainScore, type Score, TARGETS } from './targets.js';

export interface HuntTask extends Hunt {
  readonly blocks: Blocks;
}

const SEEDS = 40;
const KEPT_PER_CRITERION = 4;
/** Where suspects abound, confirming them all would take all the time. A walk that is not followed up stays `long`. */
const CREDIT_STEPS = { atStart: 3_000_000, perCase: { followUps: 10_000, secondLooks: 20_000 } } as const;

/** The steps that an episode may spend beyond its probes. */
class Credit {
  #steps: number;

  constructor(
    private readonly perCase: number,
    private readonly scale: number,
  ) {
    this.#steps = CREDIT_STEPS.atStart * scale;
  }

  get isLeft(): boolean {
    return this.#steps > 0;
  }

  chargeCase(steps: number): void {
    this.#steps += this.perCase * this.scale - steps;
  }
}

interface Scored {
  readonly candidate: Candidate;
  readonly row: Row;
}

class Champions {
  readonly #best: Map<string, Scored[]>;
  met = 0;

  constructor(criteria: readonly string[]) {
    this.#best = new Map(criteria.map((name) => [name, []]));
  }

  /** A newcomer takes the place of its equal, so that the search drifts across plateaus. */
  meet(scored: Scored): void {
    this.met++;
    for (const [name, best] of this.#best) {
      const scoreOf = ({ row }: Scored): number => Number(row[name] ?? 0);
      const others = best.filter((other) => scoreOf(other) !== scoreOf(scored));
      this.#best.set(name, [scored, ...others].sort((a, b) => scoreOf(b) - scoreOf(a)).slice(0, KEPT_PER_CRITERION));
    }
  }

  /** The better of two draws. */
  pick(random: Random): Candidate {
    const best = random.pick([...this.#best.values()]);
    return best[Math.min(random.below(best.length), random.below(best.length))].candidate;
  }
}

/** Gives a message if the engine fails on the candidate. */
type Scorer = (entrant: Entrant) => Promise<Score | string>;

type HuntEpisode = Episode<Candidate, HuntFinding>;

export function runHunt(task: HuntTask, score: Scorer, handOver: HandOver<HuntFinding>): Promise<void> {
  const logics = logicsIn(task);
  const blockNumbers = task.blocks.map(([first]) => Math.floor(first / blockSizeOf(task)));
  const begin = (random: Random): HuntEpisode => {
    const block = blockNumbers.shift() as number;
    return inTurns(logics.map((logic) => huntEpisode(task, logic, score, random, block)));
  };
  return runEpisodes(task, begin, handOver);
}

/** They take one case each, so that a short run meets every logic. None breeds from another's champions. */
function inTurns(episodes: readonly HuntEpisode[]): HuntEpisode {
  let turn = 0;
  const due = (): HuntEpisode => episodes[turn % episodes.length];
  return {
    fresh: (index) => due().fresh(index),
    parent: () => due().parent(),
    child: (parent) => due().child(parent),
    run: (candidate, index) => episodes[turn++ % episodes.length].run(candidate, index),
  };
}

/**
 * The first cases of a logic are the files' formulas as they are given, and `block` says which of them fall to this
 * episode. growth.csv gets the suspects with their variants, and each other walk that is the episode's widest so far.
 */
function huntEpisode(
  { settings, seed, starts }: Hunt,
  logic: Logic,
  score: Scorer,
  random: Random,
  block: number,
): HuntEpisode {
  const { target, probeSteps } = settings;
  const { criteria, walks } = TARGETS[target];
  const rules = valuesIn(RULE_OPTIONS, settings);
  const own = starts.filter((start) => start.logic === logic);
  const given = own.slice(block * settings.episode, (block + 1) * settings.episode);
  const breeder = new Breeder(random, settings, walks, own);
  let champions = new Champions(criteria);
  let widest = 0;
  // Apart, since second looks are many, and would leave nothing for the rises that probes show.
  const followUps = new Credit(CREDIT_STEPS.perCase.followUps, scaleOf(probeSteps));
  const secondLooks = new Credit(CREDIT_STEPS.perCase.secondLooks, scaleOf(probeSteps));
  const known = new Set<Manner>();
  return {
    fresh: () => (given.length > 0 ? candidateOf(given[0]) : breeder.fresh()),
    parent: () =>
      given.length > 0 || champions.met < SEEDS || random.chance(0.1) ? undefined : champions.pick(random),
    child: (parent) => breeder.child(parent, champions.pick(random)),
    async run(candidate, index) {
      // What the user gave is followed as far as it takes, and not at the cost of the cases after it.
      const start = given.shift();
      const formula = printFormula(candidate.formula);
      const triple = { formula, logic, branch: candidate.branch, lift: printSchedule(candidate.schedule) };
      const entrant = {
        ...triple,
        target,
        rules,
        probeSteps,
        mayFollowUp: start !== undefined || followUps.isLeft,
        mayLookAgain: start !== undefined || secondLooks.isLeft,
        known: start ? [] : [...known],
      };
      const started = performance.now();
      const outcome = await score(entrant);
      const ms = Math.round((performance.now() - started) * 1000) / 1000;
      const hasFailed = typeof outcome === 'string';
      const { cells, growth, rose, isAside, suspicion, divergence, followUpSteps, secondLookSteps } = hasFailed
        ? plainScore({ verdict: 'unknown', class: 'failed', reason: outcome })
        : outcome;
      followUps.chargeCase(start ? 0 : followUpSteps);
      secondLooks.chargeCase(start ? 0 : secondLookSteps);
      if (suspicion) known.add(mannerOf(suspicion));
      const origin = { seed, index, formula };
      const finding = hasFailed
        ? failureFinding(entrant, outcome, origin)
        : divergence
          ? divergenceFinding(entrant, divergence, origin)
          : suspicion && suspectFinding({ ...entrant, origin }, suspicion);
      const fromFile = start && { name: start.name, starts: starts.length };
      const row = { ...triple, ...cells, ...fromFile, index, ms, size: candidate.formula.size, finding: finding?.id };
      if (rose) champions = new Champions(criteria);
      else if (!isAside && !hasFailed) champions.meet({ candidate, row });

      const isWidest = suspicion === undefined && Number(cells.width) > widest;
      if (isWidest) widest = Number(cells.width);
      const curves = [
        ...(suspicion ? [{ change: '', growth: suspicion.growth }, ...suspicion.variants] : []),
        ...(isWidest ? [{ change: '', growth }] : []),
      ];
      return {
        cases: [row],
        growth: curves.flatMap((curve) => growthRows(index, curve.growth, { variant: curve.change })),
        findings: finding ? [finding] : [],
        notes: [],
      };
    },
  };
}
