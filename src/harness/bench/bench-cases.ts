/** What a benchmark run is made of. */
import { HOT_PATHS } from '../../../bench/hot-paths.js';
import { type BenchCase, SUITES, type SuiteName } from '../../../bench/suites.js';
import type { EngineOptions } from '../../engines/portfolio.js';
import { type ReadOptions, readFormulas } from '../../formats/read-formulas.js';
import { InputError } from '../../formula/input-error.js';
import type { Logic } from '../../formula/logic.js';
import { negativeTranslation } from '../../formula/translate.js';

export interface BenchItem {
  /** Unique within a run, and the same from run to run. */
  readonly id: string;
  readonly suite: string;
  readonly name: string;
  /** A hot path has none. */
  readonly problem?: BenchCase;
}

export interface FileSuite extends ReadOptions {
  readonly paths: readonly string[];
  readonly logic: Logic;
  readonly translate: boolean;
  readonly options: EngineOptions;
  readonly onError: (error: InputError) => void;
}

export async function benchItems(suites: readonly SuiteName[], files: FileSuite): Promise<BenchItem[]> {
  const items: BenchItem[] = [];
  const uses = new Map<string, number>();
  const add = (suite: string, name: string, problem?: BenchCase): void => {
    const id = [suite, name, ...(problem ? [problem.logic] : [])].join('/');
    const use = (uses.get(id) ?? 0) + 1;
    uses.set(id, use);
    items.push({ id: use === 1 ? id : `${id}#${use}`, suite, name, problem });
  };
  for (const suite of suites) {
    if (suite === 'hot-paths') for (const name of Object.keys(HOT_PATHS)) add(suite, name);
    else for (const problem of await SUITES[suite]()) add(suite, problem.name, problem);
  }
  for await (const entry of readFormulas(files.paths, files)) {
    if (entry instanceof InputError) {
      files.onError(entry);
      continue;
    }
    const { name, logic = files.logic } = entry;
    const formula = files.translate ? negativeTranslation(entry.formula) : entry.formula;
    add('files', name, {
      name,
      formula,
      logic,
      expected: entry.expected?.(logic, files.translate),
      options: files.options,
    });
  }
  return items;
}

export function suiteOf(id: string): string {
  return id.split('/')[0];
}
