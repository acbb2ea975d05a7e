/** The generators as fast-check arbitraries. The package exports this file as `birel/arbitraries`. */
import fc from 'fast-check';
import type { Logic } from '../src/formula/logic.js';
import { printFormula } from '../src/formula/print.js';
import { Random } from '../src/support/random.js';
import { DEFAULT_PARAMETERS } from './generator.js';
import { checkSource, countCases, drawCase, type GeneratorName, isFamily } from './registry.js';

export type { GeneratorName };

export interface ArbitraryOptions {
  /** The largest size. Default: 30 symbols, or n = 4 for a family. */
  readonly size?: number;
  /** Default: 3. */
  readonly atoms?: number;
  /** Default: either. */
  readonly logic?: Logic;
}

export interface ArbitraryCase {
  readonly formula: string;
  readonly logic: Logic;
  /** Known by construction. */
  readonly expected?: 'valid' | 'invalid';
}

const DRAWS_PER_SYMBOL = 8;

/** What shrinks is the size and the generator's draws, so a shrunk case still has the verdict that it expects. */
export function formulaArbitrary(
  generator: GeneratorName = 'mix',
  options: ArbitraryOptions = {},
): fc.Arbitrary<ArbitraryCase> {
  const { size = isFamily(generator) ? 4 : DEFAULT_PARAMETERS.size, atoms = DEFAULT_PARAMETERS.atoms, logic } = options;
  const source = { ...DEFAULT_PARAMETERS, generator, size, atoms, logic };
  checkSource(source);
  const draws = fc.array(fc.noBias(fc.nat()), { maxLength: size * DRAWS_PER_SYMBOL + 40, size: 'max' });
  const index = generator === 'exhaustive' ? fc.nat(Math.min(countCases(source), 2 ** 31) - 1) : fc.constant(0);
  const sizes = generator === 'exhaustive' ? fc.constant(size) : fc.integer({ min: 1, max: size });
  return fc.tuple(sizes, draws, index).map(([drawnSize, numbers, drawnIndex]) => {
    let used = 0;
    const random = new Random((bound) => (numbers[used++] ?? 0) % bound);
    const { formula, ...drawn } = drawCase({ ...source, size: drawnSize }, random, drawnIndex);
    return { formula: printFormula(formula), logic: drawn.logic, expected: drawn.expected };
  });
}
