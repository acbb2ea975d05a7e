/** The formulas that get one timed run each. Their budgets are in steps, so their counters are the same everywhere. */
import { FAMILIES, FAMILY_NAMES, type FamilyName, familyVerdict } from '../generators/families.js';
import { DEFAULT_PARAMETERS } from '../generators/generator.js';
import { caseAt } from '../generators/registry.js';
import type { EngineOptions } from '../src/engines/registry.js';
import type { Entry } from '../src/formats/entry.js';
import { type Question, questionsIn } from '../src/formats/questions.js';
import { readFormulas } from '../src/formats/read-formulas.js';
import type { Formula } from '../src/formula/formula.js';
import { InputError } from '../src/formula/input-error.js';
import { LOGICS, type Logic, PAPER_LOGICS, type Verdict } from '../src/formula/logic.js';
import { packageFile } from '../src/support/package-files.js';

export interface BenchCase {
  readonly name: string;
  /** It is named after its line in a file. */
  readonly isUnnamed?: boolean;
  readonly formula: Formula;
  readonly logic: Logic;
  readonly expected?: Verdict;
  readonly options: EngineOptions;
  readonly member?: { readonly family: FamilyName; readonly n: number };
}

export function benchCaseOf({ entry, formula, logic, expected }: Question, options: EngineOptions): BenchCase {
  return { name: entry.name, isUnnamed: entry.isUnnamed, formula, logic, expected, options };
}

export const SUITE_STEPS = 50_000_000;
const AUTO: EngineOptions = { engine: 'auto', limits: { steps: SUITE_STEPS } };

export function familyCases(
  family: FamilyName,
  sizes: readonly number[],
  logics: readonly Logic[],
  options: EngineOptions,
): BenchCase[] {
  const { member, largest } = FAMILIES[family];
  const top = Math.max(...sizes);
  if (top > largest) throw new InputError(`the size for ${family} is at most ${largest}, not ${top}`);
  return sizes.flatMap((n) => {
    const about = { name: `${family}-${n}`, formula: member(n), member: { family, n }, options };
    return logics.map((logic) => ({ ...about, logic, expected: familyVerdict(family, n, logic) }));
  });
}

const FAMILY_SIZES: Record<FamilyName, readonly number[]> = {
  pigeonhole: [4, 6, 7],
  'de-bruijn': [4, 8, 16],
  'de-bruijn-even': [4, 8, 16],
  equivalences: [10, 20, 40],
  'kurucz-wide': [2, 20, 200],
  fan: [5, 20, 60],
  'binary-tree': [4, 7, 10],
  'diamond-chain': [10, 40, 160],
  'fischer-servi': [2, 6, 12],
  'double-negation-shift': [2, 6, 12],
  'long-chain': [2, 6, 12],
  'modal-pigeonhole': [4, 6, 7],
};

async function corpus(
  file: string,
  options: EngineOptions,
  isWanted: (entry: Entry) => boolean = () => true,
): Promise<BenchCase[]> {
  const cases: BenchCase[] = [];
  const readings = readFormulas([packageFile('corpus', file)], { warn: () => {} });
  for await (const question of questionsIn(readings, { translate: false })) {
    if (question instanceof InputError) throw question;
    if (isWanted(question.entry)) cases.push(benchCaseOf(question, options));
  }
  return cases;
}

export const SUITES = {
  families: async () => FAMILY_NAMES.flatMap((family) => familyCases(family, FAMILY_SIZES[family], PAPER_LOGICS, AUTO)),
  corpus: async () => [...(await corpus('named.csv', AUTO)), ...(await corpus('generated.csv', AUTO))],
  champions: () => corpus('champions.csv', { ...AUTO, engine: 'lemmas', lemmas: { classical: false } }),
  layers: async () => {
    const options: EngineOptions = { engine: 'layers', limits: { steps: 500_000 } };
    return [
      ...(await corpus('named.csv', options)),
      ...(await corpus('generated.csv', options, ({ name }) => name.endsWith('0'))),
    ];
  },
  kruskal: async () => {
    const files = ['named.csv', 'kruskal.csv', 'generated.csv', 'endless.csv'];
    return (await Promise.all(files.map((file) => corpus(file, { ...AUTO, engine: 'kruskal' })))).flat();
  },
  bounded: () => corpus('generated.csv', { ...AUTO, engine: 'bounded' }, ({ name }) => name.startsWith('wide')),
  /** The corpus's verdicts are for IS4 and IK4, so here the kernel and the baseline hold them. */
  cube: async () => {
    const isSampled = ({ place: { line = 0 } }: Entry): boolean => line % 40 === 0;
    const files = await Promise.all(['generated.csv', 'endless.csv'].map((file) => corpus(file, AUTO, isSampled)));
    return files.flat().flatMap((each) => LOGICS.map((logic) => ({ ...each, logic, expected: undefined })));
  },
  /** Not in the default run. 1,000 random formulas of 1,000 symbols, at a second each. */
  large: async () =>
    Array.from({ length: 1000 }, (_, index) => ({
      ...caseAt({ ...DEFAULT_PARAMETERS, generator: 'random', size: 1000 }, 1, index),
      name: `random-${index}`,
      options: { engine: 'auto', limits: { seconds: 1 } } as const,
    })),
} satisfies Record<string, () => Promise<BenchCase[]>>;

export const SUITE_NAMES = ['hot-paths', ...(Object.keys(SUITES) as (keyof typeof SUITES)[])] as const;
export type SuiteName = (typeof SUITE_NAMES)[number];
export const DEFAULT_SUITES: readonly SuiteName[] = SUITE_NAMES.filter((name) => name !== 'large');
