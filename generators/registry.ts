/** The generators by name, and the case that a seed and an index stand for. */
import { InputError } from '../src/formula/input-error.js';
import { LOGICS, type Logic } from '../src/formula/logic.js';
import { Random } from '../src/support/random.js';
import { describeBranching } from './branching.js';
import { modalClauses } from './clauses.js';
import { corpusMutations } from './corpus-mutations.js';
import { countFormulas, exhaustive } from './exhaustive.js';
import { FAMILIES, FAMILY_NAMES, type FamilyName } from './families.js';
import type { Generated, Generator, Parameters } from './generator.js';
import { invalidByConstruction } from './invalid.js';
import { kuruczLike } from './kurucz.js';
import { randomFormula } from './random.js';
import { validByConstruction } from './valid.js';

const GENERATORS = {
  random: (random, parameters) => ({ formula: randomFormula(random, parameters) }),
  kurucz: kuruczLike,
  clauses: modalClauses,
  exhaustive,
  valid: validByConstruction,
  invalid: invalidByConstruction,
  branching: describeBranching,
  mutation: corpusMutations,
  families: smallFamilyMember,
} satisfies Record<string, Generator>;

export type GeneratorName = 'mix' | keyof typeof GENERATORS | FamilyName;
export const GENERATOR_NAMES = ['mix', ...Object.keys(GENERATORS), ...FAMILY_NAMES] as GeneratorName[];

const MIX: readonly (readonly [number, keyof typeof GENERATORS])[] = [
  [22, 'random'],
  [22, 'kurucz'],
  [8, 'clauses'],
  [24, 'valid'],
  [12, 'invalid'],
  [11, 'mutation'],
  [1, 'families'],
];

export interface Source extends Parameters {
  readonly generator: GeneratorName;
}

export interface GeneratedCase extends Generated {
  /** For the mix, the generator that it drew. */
  readonly generator: GeneratorName;
  readonly logic: Logic;
}

export function isFamily(name: GeneratorName): name is FamilyName {
  return Object.hasOwn(FAMILIES, name);
}

/** Case i depends on nothing but the source, the seed and i. */
export function caseAt(source: Source, seed: number, index: number): GeneratedCase {
  return drawCase(source, Random.seeded(seed, index), index);
}

export function drawCase(source: Source, random: Random, index: number): GeneratedCase {
  const drawn = random.pick(LOGICS);
  const logic = source.logic ?? drawn;
  if (isFamily(source.generator)) {
    const { member, expected } = FAMILIES[source.generator];
    return { generator: source.generator, logic, formula: member(source.size - (index % source.size)), expected };
  }
  const generator = source.generator === 'mix' ? random.weighted(MIX) : source.generator;
  const parameters = source.generator === 'mix' ? Object.assign({}, source, { logic }) : source;
  return { generator, logic, ...GENERATORS[generator](random, parameters, index) };
}

/** How many different cases a source has. */
export function countCases(source: Source): number {
  if (isFamily(source.generator)) return source.size;
  return source.generator === 'exhaustive' ? countFormulas(source) : Infinity;
}

const LARGEST_SIZE = 100_000;

export function checkSource({ generator, size, weights }: Source): void {
  const largest = isFamily(generator) ? FAMILIES[generator].largest : LARGEST_SIZE;
  if (size > largest) throw new InputError(`the size for ${generator} is at most ${largest}, not ${size}`);
  if (weights.atom + weights.false + weights.true === 0)
    throw new InputError('one of atom, false and true needs a weight above 0');
}

function smallFamilyMember(random: Random, { size }: Parameters): Generated {
  const { member, expected } = FAMILIES[random.pick(FAMILY_NAMES)];
  let n = 1;
  while (n < 8 && member(n + 1).size <= size) n++;
  return { formula: member(random.between(1, n)), expected };
}
