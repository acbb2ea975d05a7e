/** The generators by name, and the case that a seed and an index stand for. */
import { InputError } from '../src/formula/input-error.js';
import { conditionsOf, FRAME_CONDITIONS, type Logic, logicWith, requires } from '../src/formula/logic.js';
import { cutToModalDepth, fitsModalDepth } from '../src/formula/modal-depth.js';
import { Random } from '../src/support/random.js';
import { type LogicChoice, logicsOf } from '../src/syntax/logic-names.js';
import { BRANCHING_LEAST_DEPTH, describeBranching } from './branching.js';
import { CHAINS_LEAST_DEPTH, chains } from './chains.js';
import { modalClauses } from './clauses.js';
import { corpusMutations, MUTATED_FILES } from './corpus-mutations.js';
import { endless } from './endless.js';
import { countFormulas, exhaustive } from './exhaustive.js';
import { FAMILIES, FAMILY_NAMES, type FamilyName, familyVerdict } from './families.js';
import { DEFAULT_PARAMETERS, type Generated, type Generator, type Parameters } from './generator.js';
import { invalidByConstruction } from './invalid.js';
import { kuruczLike } from './kurucz.js';
import { randomFormula } from './random.js';
import { drift, farSeeds, sideBranch, twoLoops } from './replays.js';
import { tight } from './tight.js';
import { validByConstruction } from './valid.js';

/** The parameters that a generator may have no use for. */
export const SHAPING = ['atoms', 'weights', 'modalDepth'] as const;

export interface GeneratorSpec {
  readonly draw: Generator;
  /** The default, and the most. */
  readonly size: number;
  readonly largest: number;
  readonly reads: readonly (typeof SHAPING)[number][];
  /** It cannot keep to a smaller `modalDepth`. Default: 0. */
  readonly leastDepth?: number;
  /** Its formulas are the same in every logic. */
  readonly ignoresLogic?: true;
  /** Its weight in the mix. */
  readonly share: number;
  /** The verdict of all its formulas, in every logic of the source. Any other generator is told each case's logic. */
  readonly always?: keyof typeof BOUNDS;
  /** How many formulas it has, if it goes through a list. */
  readonly count?: (source: Source) => number;
  /** How many `generate` prints unasked. */
  readonly printed: number;
  /** The files in corpus/ that it reads. */
  readonly corpus: readonly string[];
}

/** The logic in which a verdict must hold, so as to hold in all of these. */
const BOUNDS = {
  valid: (logics: readonly Logic[]): Logic =>
    logicWith(FRAME_CONDITIONS.filter((condition) => logics.every((logic) => requires(logic, condition)))),
  invalid: (logics: readonly Logic[]): Logic => logicWith(logics.flatMap(conditionsOf)),
};

const USUAL = {
  size: DEFAULT_PARAMETERS.size,
  largest: 100_000,
  reads: SHAPING,
  share: 0,
  printed: 10,
  corpus: [],
} satisfies Omit<GeneratorSpec, 'draw'>;

const AIMED = { ...USUAL, reads: [] };

/** For a generator that knows no verdict, and so can lose none. */
function cutToDepth(draw: Generator): Generator {
  return (random, parameters, index) => ({
    formula: cutToModalDepth(draw(random, parameters, index).formula, parameters.modalDepth),
  });
}

const BASIC = {
  random: {
    ...USUAL,
    share: 22,
    ignoresLogic: true,
    draw: (random, parameters) => ({ formula: randomFormula(random, parameters) }),
  },
  kurucz: { ...USUAL, share: 22, ignoresLogic: true, draw: cutToDepth(kuruczLike) },
  endless: { ...USUAL, draw: cutToDepth(endless), size: 100, reads: ['modalDepth'] },
  clauses: { ...USUAL, share: 8, draw: modalClauses, reads: ['modalDepth'] },
  exhaustive: {
    ...USUAL,
    draw: exhaustive,
    size: 5,
    reads: ['atoms', 'modalDepth'],
    ignoresLogic: true,
    count: countFormulas,
    printed: Infinity,
  },
  valid: { ...USUAL, share: 24, draw: validByConstruction, always: 'valid' },
  invalid: { ...USUAL, share: 9, draw: invalidByConstruction, always: 'invalid' },
  tight: { ...USUAL, share: 2, draw: tight, reads: ['atoms', 'modalDepth'] },
  chains: {
    ...USUAL,
    share: 1,
    draw: chains,
    reads: ['atoms', 'modalDepth'],
    leastDepth: CHAINS_LEAST_DEPTH,
  },
  branching: {
    ...USUAL,
    draw: describeBranching,
    always: 'invalid',
    reads: ['atoms', 'modalDepth'],
    leastDepth: BRANCHING_LEAST_DEPTH,
  },
  'side-branch': { ...AIMED, draw: sideBranch, size: 20 },
  drift: { ...AIMED, draw: drift },
  'two-loops': { ...AIMED, draw: twoLoops, size: 40 },
  'far-seeds': { ...AIMED, draw: farSeeds, size: 70 },
  mutation: { ...USUAL, share: 11, ignoresLogic: true, draw: cutToDepth(corpusMutations), corpus: MUTATED_FILES },
  families: { ...USUAL, share: 1, ignoresLogic: true, draw: smallFamilyMember, reads: ['modalDepth'] },
} satisfies Record<string, GeneratorSpec>;

type BasicName = keyof typeof BASIC;
export type GeneratorName = 'mix' | BasicName | FamilyName;

const MIX = (Object.keys(BASIC) as BasicName[]).map((name) => [BASIC[name].share, name] as const);

/** A family counts down from its size. */
function familySpec(name: FamilyName): GeneratorSpec {
  const { largest } = FAMILIES[name];
  const draw: Generator = (_random, { size, logic }, index) => familyMember(name, size - (index % size), logic);
  return { ...USUAL, draw, size: 4, largest, reads: [], ignoresLogic: true, count: ({ size }) => size, printed: 1 };
}

export const GENERATORS: Readonly<Record<GeneratorName, GeneratorSpec>> = {
  mix: {
    ...USUAL,
    corpus: MUTATED_FILES,
    draw: (random, parameters, index) => {
      const generator = random.weighted(MIX.filter(([, name]) => keepsModalDepth(name, parameters.modalDepth)));
      return { generator, ...BASIC[generator].draw(random, parameters, index) };
    },
  },
  ...BASIC,
  ...(Object.fromEntries(FAMILY_NAMES.map((name) => [name, familySpec(name)])) as Record<FamilyName, GeneratorSpec>),
};

export const GENERATOR_NAMES = Object.keys(GENERATORS) as GeneratorName[];

export interface Source extends Omit<Parameters, 'logic'> {
  readonly generator: GeneratorName;
  /** Default: `both`. */
  readonly logic?: LogicChoice;
}

export interface GeneratedCase extends Generated {
  /** For the mix, the generator that it drew. */
  readonly generator: GeneratorName;
  readonly logic: Logic;
}

/** Case i depends on nothing but the source, the seed and i. */
export function caseAt(source: Source, seed: number, index: number): GeneratedCase {
  return drawCase(source, Random.seeded(seed, index), index);
}

/** Each formula of a list comes once in each logic of the source, and any other draws one of them. */
export function drawCase(source: Source, random: Random, index: number): GeneratedCase {
  const { draw, count, always } = GENERATORS[source.generator];
  const logics = logicsIn(source);
  const drawn = random.pick(logics);
  const logic = count ? logics[index % logics.length] : drawn;
  const parameters = Object.assign({}, source, { logic: always ? BOUNDS[always](logics) : logic });
  return {
    generator: source.generator,
    logic,
    ...draw(random, parameters, Math.floor(index / casesPerFormula(source))),
  };
}

function logicsIn({ logic = 'both' }: Source): readonly Logic[] {
  return logicsOf(logic);
}

export function casesPerFormula(source: Source): number {
  return GENERATORS[source.generator].count ? logicsIn(source).length : 1;
}

/** How many different cases a source has. */
export function countCases(source: Source): number {
  return (GENERATORS[source.generator].count?.(source) ?? Infinity) * casesPerFormula(source);
}

export function keepsModalDepth(generator: GeneratorName, modalDepth: number | undefined): boolean {
  const { reads, leastDepth = 0 } = GENERATORS[generator];
  return modalDepth === undefined || (reads.includes('modalDepth') && modalDepth >= leastDepth);
}

export function checkSource({ generator, size, weights }: Source): void {
  const { largest } = GENERATORS[generator];
  if (size > largest) throw new InputError(`the size for ${generator} is at most ${largest}, not ${size}`);
  if (weights.atom + weights.false + weights.true === 0)
    throw new InputError('one of atom, false and true needs a weight above 0');
}

function familyMember(name: FamilyName, n: number, logic: Logic = 'is4'): Generated {
  return { formula: FAMILIES[name].member(n), expected: familyVerdict(name, n, logic) };
}

function smallFamilyMember(random: Random, { size, modalDepth, logic }: Parameters): Generated {
  const fitting = FAMILY_NAMES.filter(
    (name) => modalDepth === undefined || fitsModalDepth(FAMILIES[name].member(1), modalDepth),
  );
  const name = random.pick(fitting);
  const { member } = FAMILIES[name];
  let n = 1;
  while (n < 8 && member(n + 1).size <= size && fitsModalDepth(member(n + 1), modalDepth)) n++;
  return familyMember(name, random.between(1, n), logic);
}
