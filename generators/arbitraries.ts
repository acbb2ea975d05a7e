/** The generators as fast-check arbitraries. The package exports this file as `birel/arbitraries`. */

import fc from 'fast-check';
import { z } from 'zod';
import { InputError } from '../src/formula/input-error.js';
import type { Logic, PaperLogic } from '../src/formula/logic.js';
import { checkOptions, NATURAL, WHOLE } from '../src/support/check-options.js';
import { packageFile } from '../src/support/package-files.js';
import { Random } from '../src/support/random.js';
import { logicChoiceNamed } from '../src/syntax/logic-names.js';
import { printFormula } from '../src/syntax/print.js';
import { FAMILIES } from './families.js';
import { DEFAULT_PARAMETERS } from './generator.js';
import {
  checkSource,
  countCases,
  drawCase,
  GENERATOR_NAMES,
  GENERATORS,
  type GeneratorName,
  keepsModalDepth,
} from './registry.js';

export type { GeneratorName };

export interface ArbitraryOptions {
  /** The largest size. Default: 30 symbols, or n = 4 for a family. */
  readonly size?: number;
  /** Default: 3. */
  readonly atoms?: number;
  /** The deepest nesting of `[]` and `<>`. Default: no limit. */
  readonly modalDepth?: number;
  /** A logic by any of its names, several with commas, or `all`. Each case draws one. Default: `both`, IS4 and IK4. */
  readonly logic?: Logic | 'all' | 'both' | (string & {});
}

export interface ArbitraryCase<L extends Logic = Logic> {
  readonly formula: string;
  readonly logic: L;
  /** Known by construction. */
  readonly expected?: 'valid' | 'invalid';
}

const DRAWS_PER_SYMBOL = 8;

/** What shrinks is the size and the generator's draws, so a shrunk case still has the verdict that it expects. */
export function formulaArbitrary(
  generator?: GeneratorName,
  options?: ArbitraryOptions & { readonly logic?: PaperLogic | 'both' },
): fc.Arbitrary<ArbitraryCase<PaperLogic>>;
export function formulaArbitrary(generator?: GeneratorName, options?: ArbitraryOptions): fc.Arbitrary<ArbitraryCase>;
export function formulaArbitrary(
  generator: GeneratorName = 'mix',
  options: ArbitraryOptions = {},
): fc.Arbitrary<ArbitraryCase> {
  checkOptions({ generator }, { generator: z.enum(GENERATOR_NAMES) });
  checkOptions(options, { size: WHOLE, atoms: WHOLE, modalDepth: NATURAL, logic: z.string() });
  const { count, reads } = GENERATORS[generator];
  const usualSize = generator in FAMILIES ? GENERATORS[generator].size : DEFAULT_PARAMETERS.size;
  const { size = usualSize, atoms = DEFAULT_PARAMETERS.atoms, modalDepth } = options;
  const logic = logicChoiceNamed(options.logic ?? 'both');
  if (atoms !== DEFAULT_PARAMETERS.atoms && !reads.includes('atoms'))
    throw new InputError(`the generator ${generator} chooses its atoms itself`);
  if (!keepsModalDepth(generator, modalDepth))
    throw new InputError(`the generator ${generator} cannot keep to a modal depth of ${modalDepth}`);
  const source = { ...DEFAULT_PARAMETERS, generator, size, atoms, modalDepth, logic };
  checkSource(source);
  // In a user's bundle there is no corpus, and that is to show now and not in some later draw.
  for (const file of GENERATORS[generator].corpus) packageFile('corpus', file);
  const draws = fc.array(fc.noBias(fc.nat()), { maxLength: size * DRAWS_PER_SYMBOL + 40, size: 'max' });
  const sizes = fc.integer({ min: 1, max: size });
  // A list shrinks by its size too, and the position is taken within what is left.
  const positions = count ? fc.nat(Math.min(countCases(source), 2 ** 31) - 1) : fc.constant(0);
  return fc.tuple(sizes, draws, positions).map(([drawnSize, numbers, position]) => {
    let used = 0;
    const random = new Random((bound) => (numbers[used++] ?? 0) % bound);
    const { formula, ...drawn } = drawCase({ ...source, size: drawnSize }, random, position);
    return { formula: printFormula(formula), logic: drawn.logic, expected: drawn.expected };
  });
}
