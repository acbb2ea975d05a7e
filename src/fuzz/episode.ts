/** An episode of a fuzz campaign. One of a single case is just that case of the generator, or of the file. */
import { childFormula, firstFit } from '../../generators/breed.js';
import { caseAt, drawCase, type GeneratorName, keepsModalDepth } from '../../generators/registry.js';
import type { Formula } from '../formula/formula.js';
import { type Blocks, type Episode, type HandOver, runEpisodes } from '../runs/episodes.js';
import { Random } from '../support/random.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { batchOf } from './cases.js';
import type { FaultFinding } from './findings.js';
import type { FuzzCase } from './fuzz-case.js';
import { ParentsByLogic } from './parents.js';
import type { TrialResult } from './run-trial.js';
import { type FuzzSettings, isGuided, sourceIn, studiesRules } from './settings.js';
import { layerOptions, type Trial, trialFor } from './trial.js';

export interface FuzzTask {
  readonly settings: FuzzSettings;
  readonly seed: number;
  readonly blocks: Blocks;
  /** By index, if the cases come from files. */
  readonly given?: Readonly<Record<number, FuzzCase<string>>>;
}

type TrialRunner = (trial: Trial, formula: Formula) => Promise<TrialResult>;

/** Of an episode's first cases, none is bred. */
const FOUNDERS = 80;

interface Blend {
  /** The share of the later cases that is bred. */
  readonly bred: number;
  /** The share of the other cases that go to the layered engine as founders. The rest are as in an unguided run. */
  readonly founders: { readonly atFirst: number; readonly later: number };
  /** The mix has few formulas that reach a loop rule, so it takes its founders from these. */
  readonly ofMix: readonly (readonly [weight: number, GeneratorName])[];
  /** How much larger than `--size` a founder from `chains` may be. A rule may wait for many repetitions. */
  readonly roomForChains: number;
}

const USUAL: Blend = {
  bred: 0.42,
  founders: { atFirst: 0.7, later: 0.03 },
  ofMix: [
    [6, 'endless'],
    [2, 'kurucz'],
    [1, 'branching'],
  ],
  roomForChains: 1,
};
/** Only a formula with few countermodels can show a rule unsound. */
const ON_A_RULE: Blend = {
  bred: 0.3,
  founders: { atFirst: 0.9, later: 0.8 },
  ofMix: [
    [12, 'tight'],
    [3, 'chains'],
    [2, 'branching'],
    [2, 'endless'],
    [1, 'kurucz'],
  ],
  roomForChains: 3,
};
/** How much larger than `--size` a bred formula may be. */
const ROOM_TO_GROW = 4 / 3;
/** What a parent did, it did under its options for the layered engine. */
const INHERITING_SHARE = 0.85;

export function runFuzz(task: FuzzTask, run: TrialRunner, handOver: HandOver<FaultFinding>): Promise<void> {
  return runEpisodes(task, (random) => fuzzEpisode(task, run, random), handOver);
}

function fuzzEpisode(
  { settings, seed, given }: FuzzTask,
  run: TrialRunner,
  random: Random,
): Episode<FuzzCase, FaultFinding> {
  const source = sourceIn(settings);
  const blend = studiesRules(settings) ? ON_A_RULE : USUAL;
  const founders = blend.ofMix.filter(([, generator]) => keepsModalDepth(generator, source.modalDepth));
  const parents = new ParentsByLogic(settings);
  const met = new Set<string>();
  const seen = new Set<string>();
  let done = 0;
  return {
    fresh(index) {
      if (given !== undefined) return { ...given[index], formula: parsePrinted(given[index].formula) };
      if (!isGuided(settings) || !random.chance(blend.founders[done < FOUNDERS ? 'atFirst' : 'later']))
        return caseAt(source, seed, index);
      const generator = source.generator === 'mix' ? random.weighted(founders) : source.generator;
      // A small formula gets through more layers on the same budget.
      const room = source.generator === 'mix' && generator === 'chains' ? blend.roomForChains : 1;
      const size = random.between(Math.ceil(source.size / 2), source.size * room);
      return { ...drawCase({ ...source, generator, size }, random, index), layers: layerOptions(settings, random) };
    },
    parent: () => (done >= FOUNDERS && random.chance(blend.bred) ? parents.pick(random) : undefined),
    child({ formula: parent, logic, layers }) {
      const formula = firstFit(
        () => childFormula(random, { ...source, logic }, parent, parents.of(logic).pick(random)?.formula ?? parent),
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
      const shown = isGuided(settings) ? result.features : [];
      if (shown.length > 0) parents.of(candidate.logic).meet(candidate, result);
      const features = shown.map(([feature]) => feature).filter((feature) => !seen.has(feature));
      for (const feature of features) seen.add(feature);
      return batchOf({ seed, index }, candidate, trial, result, features);
    },
  };
}
