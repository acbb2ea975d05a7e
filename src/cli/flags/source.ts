/** The flags of `generate`, which `fuzz` shares. */
import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_PARAMETERS, WEIGHTED, type Weights } from '../../../generators/generator.js';
import { checkSource, GENERATOR_NAMES, isFamily, type Source } from '../../../generators/registry.js';
import { choiceOption, oneOf, wholeNumber } from '../options.js';

export type SourceFlags = Pick<Source, 'generator' | 'atoms' | 'modalDepth'> &
  Partial<Pick<Source, 'size' | 'weights'>>;

export function addSourceFlags(command: Command): Command {
  return command
    .addOption(choiceOption('--generator <name>', 'where the formulas come from', GENERATOR_NAMES).default('mix'))
    .option(
      '--size <n>',
      'symbols in a formula (default: 30; for exhaustive, 5), or the n of a family (default: 4)',
      wholeNumber(1),
    )
    .option('--atoms <n>', 'different atoms', wholeNumber(1, 1000), DEFAULT_PARAMETERS.atoms)
    .option(
      '--modal-depth <n>',
      'the deepest nesting of [] and <> in random formulas and clauses',
      wholeNumber(0, 1000),
    )
    .option('--weights <list>', `such as box=5,or=0; for any of ${WEIGHTED.join(', ')}`, parseWeights);
}

function parseWeights(text: string, earlier: Weights = DEFAULT_PARAMETERS.weights): Weights {
  const entries = text.split(',').map((entry) => {
    const [name, weight, extra] = entry.split('=');
    if (weight === undefined || extra !== undefined) throw new InvalidArgumentError('Give a list such as box=5,or=0.');
    return [oneOf(WEIGHTED)(name), wholeNumber(0, 1_000_000)(weight)];
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

export function sourceOf({
  generator,
  size,
  atoms,
  modalDepth,
  weights = DEFAULT_PARAMETERS.weights,
}: SourceFlags): Omit<Source, 'logic'> {
  const usualSize = isFamily(generator) ? 4 : generator === 'exhaustive' ? 5 : DEFAULT_PARAMETERS.size;
  const source = { generator, size: size ?? usualSize, atoms, modalDepth, weights };
  checkSource(source);
  return source;
}
