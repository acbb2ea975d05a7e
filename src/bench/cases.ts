/** What a benchmark run is made of. */

import { createHash } from 'node:crypto';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import { type BenchCase, benchCaseOf, SUITES, type SuiteName } from '../../bench/suites.js';
import type { EngineOptions } from '../engines/registry.js';
import { type Asking, questionsIn } from '../formats/questions.js';
import { type ReadOptions, readFormulas } from '../formats/read-formulas.js';
import { InputError } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import { Tally } from '../support/tally.js';
import { printFormula, printPlain } from '../syntax/print.js';
import { hangLimit } from '../workers/pool.js';

export interface BenchItem {
  /** Unique within a run. It stays the same when lines of a file move. */
  readonly id: string;
  /** Where the name is a line's number, or is shared: what is left of it. The id then goes by the formula. */
  readonly stem?: string;
  readonly suite: string;
  readonly name: string;
  /** The name without the folders that tell files apart. Ids go by it, so that they outlast a folder's name. */
  readonly shortName: string;
  /** A hot path has none. */
  readonly problem?: BenchCase;
}

export interface FileSuite extends ReadOptions, Asking {
  readonly paths: readonly string[];
  readonly options: EngineOptions;
  readonly onError: (error: InputError) => void;
}

/** Each family among the `members` is a suite of its own. */
export async function benchItems(
  suites: readonly SuiteName[],
  files: FileSuite,
  members: readonly BenchCase[] = [],
): Promise<BenchItem[]> {
  const items: Omit<BenchItem, 'id'>[] = [];
  const add = (suite: string, name: string, problem?: BenchCase, shortName = name): void => {
    const stem = problem?.isUnnamed ? shortName.replace(/:\d+$/, '') : undefined;
    items.push({ suite, name, shortName, problem, stem });
  };
  for (const suite of suites) {
    if (suite === 'hot-paths') for (const name of Object.keys(HOT_PATHS)) add(suite, name);
    else for (const problem of await SUITES[suite]()) add(suite, problem.name, problem);
  }
  for (const problem of members) add(problem.member?.family as string, problem.name, problem);
  for await (const question of questionsIn(readFormulas(files.paths, files), files)) {
    if (question instanceof InputError) files.onError(question);
    else add('files', question.entry.name, benchCaseOf(question, files.options), question.entry.shortName);
  }
  return withIds(items);
}

/** Whether the item is one size of a family that was asked for by `--generator`, and so a point on that family's curve. */
export function isOnCurve({ suite, problem }: BenchItem): boolean {
  return suite === problem?.member?.family;
}

export function idByName({ suite, name, problem }: Omit<BenchItem, 'id'>): string {
  return [suite, name, ...(problem ? [problem.logic] : [])].join('/');
}

function idByShortName(item: Omit<BenchItem, 'id'>): string {
  return idByName({ ...item, name: item.shortName });
}

function withIds(items: readonly Omit<BenchItem, 'id'>[]): BenchItem[] {
  const [names, ids] = [new Tally(), new Tally()];
  for (const item of items) names.add(idByShortName(item));
  return items.map((item) => {
    const stem = item.stem ?? (names.of(idByShortName(item)) > 1 ? item.shortName : undefined);
    if (stem === undefined || item.problem === undefined) return { ...item, id: idByShortName(item) };
    const hash = createHash('sha256').update(printPlain(item.problem.formula)).digest('hex').slice(0, 12);
    const id = idByName({ ...item, name: `${stem}@${hash}` });
    ids.add(id);
    return { ...item, stem, id: ids.of(id) === 1 ? id : `${id}#${ids.of(id)}` };
  });
}

export function suiteOf(id: string): string {
  return id.split('/')[0];
}

/** Each hot path is timed by itself, and any other suite in total. */
export function timingIdOf({ id, suite, problem }: BenchItem): string {
  return problem === undefined ? id : suite;
}

/** A case as a worker gets it. */
export interface BenchInput {
  readonly formula: string;
  readonly logic: Logic;
  readonly options: EngineOptions;
  readonly repeat: number;
}

export function inputOf({ formula, logic, options }: BenchCase, repeat: number): BenchInput {
  return { formula: printFormula(formula), logic, options, repeat };
}

/** Far above what the step budgets of the built-in suites allow. */
const HANG_SECONDS = 300;

export function hangSecondsOf({ problem }: BenchItem): number {
  return hangLimit(problem?.options.limits.seconds) ?? HANG_SECONDS;
}
