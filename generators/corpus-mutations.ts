import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Formula } from '../src/formula/formula.js';
import { packageFile } from '../src/support/package-files.js';
import { parsePrinted } from '../src/syntax/parse.js';
import type { Generator } from './generator.js';
import { cross, mutate } from './mutate.js';

/** A fixed list, so that keeping a new finding in the corpus does not change what a seed generates. */
export const MUTATED_FILES = ['named.csv', 'generated.csv'];

let corpus: Formula[] | undefined;

/** Smallest first. */
function loadCorpus(): Formula[] {
  const rows = MUTATED_FILES.flatMap((file) =>
    parse<{ formula: string }>(readFileSync(packageFile('corpus', file)), { columns: true }),
  );
  return [...new Set(rows.map((row) => row.formula))].map((text) => parsePrinted(text)).sort((a, b) => a.size - b.size);
}

export const corpusMutations: Generator = (random, parameters) => {
  corpus ??= loadCorpus();
  const formulas = corpus;
  const fitting = Math.max(1, formulas.findLastIndex(({ size }) => size <= parameters.size) + 1);
  const draw = (): Formula => formulas[random.below(fitting)];
  let formula = draw();
  for (let left = random.between(1, 2); left > 0; left--) {
    formula = random.chance(0.2) ? cross(random, formula, draw()) : mutate(random, parameters, formula);
  }
  return { formula };
};
