/** An episode of a fuzz campaign. One of a single case is just that case of the generator, or of the file. */
import { childFormula, firstFit } from '../../generators/breed.js';
import { caseAt, drawCase, type GeneratorName, keepsModalDepth } from '../../generators/registry.js';
import type { Formula } from '../formula/formula.js';
import { parseFormula } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import { type Blocks, type Episode, type HandOver, runEpisodes } from '../runs/episodes.js';
import { Random } from '../support/random.js';
import { batchOf } from './cases.js';
import type { FaultFinding } from './findings.js';
import type { FuzzCase } from './fuzz-case.js';
import { RareFeatures } from './rare-features.js';
import type { TrialResult } from './run-trial.js';
import { type FuzzSettings, isGuided, sourceIn } from './settings.js';
import { layerOptions, type Trial, trialFor } from './trial.js';

export interface FuzzTask {
  readonly settings: FuzzSettings;
  readonly seed: number;
  readonly blocks: Blocks;
  /** By index, if the cases come from files. */
  readonly given?: Readonly<Record<number, FuzzCase<string>>>;
}

type TrialRunner = (trial: Trial, formula: Formula) => Promise<TrialResult>;

/** Of an episode's first cases, none is bred. Of the later ones, this share is. */
const FOUNDERS = 80;
const BRED_SHARE = 0.3;
/** The share of the other cases that go to the layered engine as founders. The rest are sampled as in an unguided run. */
const FOUNDER_SHARE = { atFirst: 0.7, later: 0.03 } as const;
/** The mix has few formulas that reach a loop rule, so it takes its founders from these. */
const FOUNDERS_OF_MIX: readonly (readonly [number, GeneratorName])[] = [
  [6, 'endless'],
  [2, 'kurucz'],
  [1, 'branching'],
];
/** How much larger than `--size` a bred formula may be. */
const ROOM_TO_GROW = 4 / 3;
/** What a parent did, it did under its options for the layered engine. */
const INHERITING_SHARE = 0.85;
const STEPS_A_SYMBOL = 30;

export function runFuzz(task: FuzzTask, run: TrialRunner, handOver: HandOver<FaultFinding>): Promise<void> {
  return runEpisodes(task, (random) => fuzzEpisode(task, run, random), handOver);
}

function fuzzEpisode(
  { settings, seed, given }: FuzzTask,
  run: TrialRunner,
  random: Random,
): Episode<FuzzCase, FaultFinding> {
  const source = sourceIn(settings);
  const founders = FOUNDERS_OF_MIX.filter(([, generator]) => keepsModalDepth(generator, source.modalDepth));
  const rare = new RareFeatures<FuzzCase>();
  const met = new Set<string>();
  let done = 0;
  return {
    fresh(index) {
      if (given !== undefined) return { ...given[index], formula: parseFormula(given[index].formula) };
      if (!isGuided(settings) || !random.chance(FOUNDER_SHARE[done < FOUNDERS ? 'atFirst' : 'later']))
        return caseAt(source, seed, index);
      const generator = source.generator === 'mix' ? random.weighted(founders) : source.generator;
      // A small formula gets through more layers on the same budget.
      const size = random.between(Math.ceil(source.size / 2), source.size);
      return { ...drawCase({ ...source, generator, size }, random, index), layers: layerOptions(settings, random) };
    },
    parent: () => (done >= FOUNDERS && random.chance(BRED_SHARE) ? rare.pick(random) : undefined),
    child({ formula: parent, logic, layers }) {
      const formula = firstFit(
        () => childFormula(random, source, parent, (rare.pick(random) as FuzzCase).formula),
        (child) => child.size <= Math.max(parent.size, source.size * ROOM_TO_GROW) && !met.has(printFormula(child)),
      );
      const inherited = random.chance(INHERITING_SHARE) ? layers : undefined;
      return formula && { generator: 'bred', formula, logic, layers: inherited ?? layerOptions(settings, random) };
    },
    async run(candidate, index) {
      // A stream of its own, so that the generator gives the same formulas whatever the checks.
      const trial = trialFor(settings, candidate, Random.seeded(seed, index, 1));
      const result = await run(trial, candidate.formula);
      done++;
      met.add(trial.formula);
      const features = isGuided(settings)
        ? rare.meet(candidate, result.features, candidate.formula.size * STEPS_A_SYMBOL)
        : [];
      return batchOf({ seed, index }, candidate, trial, result, features);
    },
  };
}
