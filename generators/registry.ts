/** The generators by name, and the case that a seed and an index stand for. */
import { InputError } from '../src/formula/input-error.js';
import { LOGICS, type Logic } from '../src/formula/logic.js';
import { cutToModalDepth, fitsModalDepth } from '../src/formula/modal-depth.js';
import { Random } from '../src/support/random.js';
import { BRANCHING_LEAST_DEPTH, describeBranching } from './branching.js';
import { CHAINS_LEAST_DEPTH, chains } from './chains.js';
import { modalClauses } from './clauses.js';
import { corpusMutations, MUTATED_FILES } from './corpus-mutations.js';
import { endless } from './endless.js';
import { countFormulas, exhaustive } from './exhaustive.js';
import { FAMILIES, FAMILY_NAMES, type Family, type FamilyName } from './families.js';
import { DEFAULT_PARAMETERS, type Generated, type Generator, type Parameters } from './generator.js';
import { invalidByConstruction } from './invalid.js';
import { kuruczLike } from './kurucz.js';
import { randomFormula } from './random.js';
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
  /** It is told each case's logic. Otherwise, without a logic, what it knows must hold in all. */
  readonly followsLogic?: true;
  /** How many formulas it has, if it goes through a list. */
  readonly count?: (parameters: Parameters) => number;
  /** How many `generate` prints unasked. */
  readonly printed: number;
  /** The files in corpus/ that it reads. */
  readonly corpus: readonly string[];
}

const USUAL = {
  size: DEFAULT_PARAMETERS.size,
  largest: 100_000,
  reads: SHAPING,
  share: 0,
  printed: 10,
  corpus: [],
} satisfies Omit<GeneratorSpec, 'draw'>;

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
  endless: { ...USUAL, draw: cutToDepth(endless), size: 100, reads: ['modalDepth'], followsLogic: true },
  clauses: { ...USUAL, share: 8, draw: modalClauses, reads: ['modalDepth'], followsLogic: true },
  exhaustive: {
    ...USUAL,
    draw: exhaustive,
    size: 5,
    reads: ['atoms', 'modalDepth'],
    ignoresLogic: true,
    count: countFormulas,
    printed: Infinity,
  },
  valid: { ...USUAL, share: 24, draw: validByConstruction },
  invalid: { ...USUAL, share: 9, draw: invalidByConstruction },
  tight: { ...USUAL, share: 2, draw: tight, followsLogic: true, reads: ['atoms', 'modalDepth'] },
  chains: {
    ...USUAL,
    share: 1,
    draw: chains,
    followsLogic: true,
    reads: ['atoms', 'modalDepth'],
    leastDepth: CHAINS_LEAST_DEPTH,
  },
  branching: { ...USUAL, draw: describeBranching, reads: ['atoms', 'modalDepth'], leastDepth: BRANCHING_LEAST_DEPTH },
  mutation: { ...USUAL, share: 11, ignoresLogic: true, draw: cutToDepth(corpusMutations), corpus: MUTATED_FILES },
  families: { ...USUAL, share: 1, ignoresLogic: true, draw: smallFamilyMember, reads: ['modalDepth'] },
} satisfies Record<string, GeneratorSpec>;

type BasicName = keyof typeof BASIC;
export type GeneratorName = 'mix' | BasicName | FamilyName;

const MIX = (Object.keys(BASIC) as BasicName[]).map((name) => [BASIC[name].share, name] as const);

/** A family counts down from its size. */
function familySpec({ member, expected, largest }: Family): GeneratorSpec {
  const draw: Generator = (_random, { size }, index) => ({ formula: member(size - (index % size)), expected });
  return { ...USUAL, draw, size: 4, largest, reads: [], ignoresLogic: true, count: ({ size }) => size, printed: 1 };
}

export const GENERATORS: Readonly<Record<GeneratorName, GeneratorSpec>> = {
  mix: {
    ...USUAL,
    followsLogic: true,
    corpus: MUTATED_FILES,
    draw: (random, parameters, index) => {
      const generator = random.weighted(MIX.filter(([, name]) => keepsModalDepth(name, parameters.modalDepth)));
      return { generator, ...BASIC[generator].draw(random, parameters, index) };
    },
  },
  ...BASIC,
  ...(Object.fromEntries(FAMILY_NAMES.map((name) => [name, familySpec(FAMILIES[name])])) as Record<
    FamilyName,
    GeneratorSpec
  >),
};

export const GENERATOR_NAMES = Object.keys(GENERATORS) as GeneratorName[];

export interface Source extends Parameters {
  readonly generator: GeneratorName;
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

/** Without a logic in the source, each formula of a list comes once in each logic, and any other draws its logic. */
export function drawCase(source: Source, random: Random, index: number): GeneratedCase {
  const { draw, count, followsLogic } = GENERATORS[source.generator];
  const drawn = random.pick(LOGICS);
  const logic = source.logic ?? (count ? LOGICS[index % LOGICS.length] : drawn);
  const parameters = followsLogic ? Object.assign({}, source, { logic }) : source;
  return {
    generator: source.generator,
    logic,
    ...draw(random, parameters, Math.floor(index / casesPerFormula(source))),
  };
}

export function casesPerFormula({ generator, logic }: Source): number {
  return GENERATORS[generator].count && logic === undefined ? LOGICS.length : 1;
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

function smallFamilyMember(random: Random, { size, modalDepth }: Parameters): Generated {
  const fitting = FAMILY_NAMES.filter(
    (name) => modalDepth === undefined || fitsModalDepth(FAMILIES[name].member(1), modalDepth),
  );
  const { member, expected } = FAMILIES[random.pick(fitting)];
  let n = 1;
  while (n < 8 && member(n + 1).size <= size && fitsModalDepth(member(n + 1), modalDepth)) n++;
  return { formula: member(random.between(1, n)), expected };
}
