/** An episode of a hunt. As in PerfFuzz, each criterion has its champions, and they are the parents. */
import { printSchedule, RULE_OPTIONS } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import type { Logic } from '../formula/logic.js';
import { growthRows } from '../runs/columns.js';
import { type Blocks, type Episode, type HandOver, runEpisodes } from '../runs/episodes.js';
import type { Row } from '../runs/table-file.js';
import type { Random } from '../support/random.js';
import { printFormula } from '../syntax/print.js';
import { Breeder, type Candidate, candidateOf } from './breeding.js';
import { failureFinding, type HuntFinding } from './findings.js';
import { failedCells, type HuntCase, type Probe } from './scores.js';
import { blockSizeOf, type Hunt, logicsIn } from './settings.js';
import { TARGETS } from './targets.js';

export interface HuntTask extends Hunt {
  readonly blocks: Blocks;
}

const SEEDS = 40;
const KEPT_PER_CRITERION = 4;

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
type Prober = (hunted: HuntCase) => Promise<Probe | string>;

type HuntEpisode = Episode<Candidate, HuntFinding>;

export function runHunt(task: HuntTask, probe: Prober, handOver: HandOver<HuntFinding>): Promise<void> {
  const logics = logicsIn(task);
  const blockNumbers = task.blocks.map(([first]) => Math.floor(first / blockSizeOf(task)));
  const begin = (random: Random): HuntEpisode => {
    const block = blockNumbers.shift() as number;
    return inTurns(logics.map((logic) => huntEpisode(task, logic, probe, random, block)));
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
 * episode. growth.csv gets each walk that is the episode's widest so far.
 */
function huntEpisode(
  { settings, seed, starts }: Hunt,
  logic: Logic,
  probe: Prober,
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
  return {
    fresh: () => (given.length > 0 ? candidateOf(given[0]) : breeder.fresh()),
    parent: () =>
      given.length > 0 || champions.met < SEEDS || random.chance(0.1) ? undefined : champions.pick(random),
    child: (parent) => breeder.child(parent, champions.pick(random)),
    async run(candidate, index) {
      const start = given.shift();
      const formula = printFormula(candidate.formula);
      const triple = { formula, logic, branch: candidate.branch, lift: printSchedule(candidate.schedule) };
      const hunted = { ...triple, target, rules, probeSteps };
      const started = performance.now();
      const outcome = await probe(hunted);
      const ms = Math.round((performance.now() - started) * 1000) / 1000;
      const fromFile = start && { name: start.name, starts: starts.length };
      const about = { ...triple, ...fromFile, index, ms, size: candidate.formula.size };
      if (typeof outcome === 'string') {
        const finding = failureFinding(hunted, outcome, { seed, index, formula });
        return {
          cases: [{ ...about, ...failedCells(outcome), finding: finding.id }],
          growth: [],
          findings: [finding],
          notes: [],
        };
      }
      const { cells, growth, breeding } = outcome;
      const row = { ...about, ...cells };
      if (breeding === 'restart') champions = new Champions(criteria);
      if (breeding === 'compete') champions.meet({ candidate, row });
      const isWidest = Number(cells.width) > widest;
      if (isWidest) widest = Number(cells.width);
      return { cases: [row], growth: isWidest ? growthRows(index, growth) : [], findings: [], notes: [] };
    },
  };
}
