/** What one block leaves in the run folder: its counts in cases.csv, and the formulas worth keeping in growth.csv. */
import { SameSize } from '../../generators/exhaustive.js';
import type { Formula } from '../formula/formula.js';
import { type Chain, EXPLORE_OUTCOMES, type Exploration } from '../growth/explore.js';
import { type Representative, weightOf } from '../growth/symmetries.js';
import type { SuspectFinding } from '../hunt/findings.js';
import { withProof } from '../hunt/suspects.js';
import type { Batch } from '../runs/batch.js';
import type { Columns } from '../runs/columns.js';
import type { Row } from '../runs/table-file.js';
import { printFormula } from '../syntax/print.js';
import type { Block } from './blocks.js';
import { counterexample, smallestOf } from './findings.js';
import { type CensusSettings, isThorough, rulesIn } from './settings.js';

/** Beside the outcomes: the finite formulas whose chains were not all followed, and the unknown ones on which birel failed. */
export const COUNTS = [...EXPLORE_OUTCOMES, 'inexact', 'failed'] as const;
export type Count = (typeof COUNTS)[number];

export const MEASURES = { tallest: 'height', widest: 'width' } as const;
export type Title = keyof typeof MEASURES;
export const TITLES = Object.keys(MEASURES) as Title[];

export const CENSUS_COLUMNS: Columns = {
  cases: ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'formulas', 'explored', 'steps', ...COUNTS],
  growth: [
    'index',
    'height',
    'labels',
    'class',
    'logic',
    'size',
    'formula',
    'renamings',
    'negations',
    'branch',
    'lift',
    'reason',
    'doubt',
  ],
};

const TOO_MANY = 'a census tries no proofs at this size, where they would take most of its time; explore does';

/** What a tally reads of an exploration. */
export type Explored = Pick<
  Exploration,
  'outcome' | 'height' | 'width' | 'isExhaustive' | 'steps' | 'reason' | Title
> & { readonly suspect?: SuspectFinding };

export async function withSuspect(
  exploration: Exploration,
  formula: Formula,
  block: Block,
  settings: CensusSettings,
): Promise<Explored> {
  const { growing } = exploration;
  if (growing === undefined) return exploration;
  const problem = { formula: printFormula(formula), logic: block.logic };
  const found = counterexample(problem, growing, rulesIn(settings), block.index);
  const suspect = isThorough(settings, block.logic, block.size)
    ? await withProof(found)
    : { ...found, doubt: TOO_MANY };
  return { ...exploration, outcome: suspect.proof ? 'endless' : 'suspect', suspect };
}

export class BlockTally {
  readonly #started = performance.now();
  /** These lists have an entry for the block's own size, and one for each larger size, which the twins have. */
  readonly #counts: Record<Count, number[]>;
  readonly #champions: Record<Title, { readonly best: number; readonly row: Row }[]> = { tallest: [], widest: [] };
  readonly #notFinite: Row[] = [];
  readonly #notes = new Set<string>();
  #suspects: SuspectFinding[] = [];
  #explored = 0;
  #steps = 0;

  constructor(
    private readonly block: Block,
    private readonly settings: CensusSettings,
  ) {
    this.#counts = Object.fromEntries(COUNTS.map((name) => [name, [0]])) as Record<Count, number[]>;
  }

  add(representative: Representative, explored: Explored): void {
    const { outcome, height, width, reason, suspect } = explored;
    this.#explored++;
    this.#steps += explored.steps;
    this.#count(outcome, representative);
    if (outcome === 'finite') {
      if (!explored.isExhaustive) this.#count('inexact', representative);
      for (const title of TITLES) this.#challenge(title, representative, explored);
    } else if (suspect === undefined) {
      this.#notFinite.push({ ...this.#rowOf(outcome, representative, { height, width }), reason });
    } else {
      const { branch, lift, suspicion } = suspect;
      const { height, labels: width } = suspicion.growth[suspicion.layers - 1] ?? { height: 0, labels: 0 };
      const row = this.#rowOf(outcome, representative, { branch, lift, height, width });
      this.#notFinite.push({ ...row, reason: suspicion.manner ?? 'steady', doubt: suspect.doubt });
      this.#suspects = smallestOf([...this.#suspects, suspect]);
    }
  }

  /** A fault of ours costs only that formula, which stays open. */
  addFailure(representative: Representative, message: string): void {
    this.#explored++;
    for (const name of ['unknown', 'failed'] as const) this.#count(name, representative);
    this.#notFinite.push({ ...this.#rowOf('unknown', representative, {}), reason: `birel failed: ${message}` });
    this.#notes.add('internal errors, please report them: open.csv has the formulas, each with its error');
  }

  batch(): Batch<SuspectFinding> {
    const { index, logic, size, from, count } = this.block;
    const row = {
      index,
      formula: printFormula(SameSize.of(size, this.settings.atoms).at(from)),
      logic,
      verdict: (['endless', 'suspect', 'unknown'] as const).find((name) => this.#counts[name][0] > 0) ?? 'finite',
      ms: Math.round(performance.now() - this.#started),
      size,
      formulas: count,
      explored: this.#explored,
      steps: this.#steps,
      ...Object.fromEntries(COUNTS.map((name) => [name, this.#counts[name].join('+')])),
    };
    const champions = new Set(TITLES.flatMap((title) => this.#champions[title].map((champion) => champion.row)));
    const growth = [...champions, ...this.#notFinite];
    return { cases: [row], growth, findings: this.#suspects, notes: [...this.#notes] };
  }

  /** By how many symbols its longest twin within the census is longer. */
  #reachOf({ negations }: Representative): number {
    return Math.min(negations, this.settings.size - this.block.size);
  }

  #count(name: Count, representative: Representative): void {
    const counts = this.#counts[name];
    for (let more = 0; more <= this.#reachOf(representative); more++)
      counts[more] = (counts[more] ?? 0) + weightOf(representative, more);
  }

  #challenge(title: Title, representative: Representative, explored: Explored): void {
    const [champions, best] = [this.#champions[title], explored[MEASURES[title]]];
    let row: Row | undefined;
    for (let more = 0; more <= this.#reachOf(representative); more++) {
      if (best <= (champions[more]?.best ?? -1)) continue;
      row ??= this.#rowOf(title, representative, explored[title]());
      champions[more] = { best, row };
    }
  }

  #rowOf(kind: string, { formula, ...weights }: Representative, { width, ...chain }: Partial<Chain>): Row {
    const { index, logic, size } = this.block;
    return { index, class: kind, logic, size, formula: printFormula(formula), ...weights, ...chain, labels: width };
  }
}
