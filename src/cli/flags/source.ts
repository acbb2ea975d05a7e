/** The flags of `generate`, which `fuzz` shares. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { BRANCHING_LEAST_ATOMS } from '../../../generators/branching.js';
import { DEFAULT_PARAMETERS, WEIGHTED, type Weights } from '../../../generators/generator.js';
import {
  checkSource,
  GENERATOR_NAMES,
  GENERATORS,
  keepsModalDepth,
  SHAPING,
  type Source,
} from '../../../generators/registry.js';
import { choiceOption, oneOf, refuseFlags, wholeNumber } from '../options.js';
import { joining } from '../repeated-flags.js';

export type SourceFlags = Omit<Source, 'size' | 'logic'> & { readonly size?: number };

export function addSourceFlags(command: Command): Command {
  return command
    .addOption(choiceOption('--generator <name>', 'where the formulas come from', GENERATOR_NAMES).default('mix'))
    .option(
      '--size <n>',
      'symbols in a formula (default: 30; for exhaustive, 5), or the n of a family (default: 4)',
      wholeNumber(1),
    )
    .option('--atoms <n>', 'different atoms', wholeNumber(1, 1000), DEFAULT_PARAMETERS.atoms)
    .option('--modal-depth <n>', 'the deepest nesting of [] and <>', wholeNumber(0, 1000))
    .addOption(
      new Option('--weights <list>', `such as box=5,or=0; for any of ${WEIGHTED.join(', ')}`)
        .argParser(someWeights())
        .default(
          DEFAULT_PARAMETERS.weights,
          Object.entries(DEFAULT_PARAMETERS.weights)
            .map((entry) => entry.join('='))
            .join(),
        ),
    );
}

/** A parser for one flag, whose lists it joins. */
function someWeights(): (text: string) => Weights {
  const given = new Map<string, number>();
  return joining((text: string) => {
    for (const entry of text.split(',')) {
      const [word, digits, extra] = entry.split('=');
      if (digits === undefined || extra !== undefined)
        throw new InvalidArgumentError('Give a list such as box=5,or=0.');
      const [name, weight] = [oneOf(WEIGHTED)(word), wholeNumber(0, 1_000_000)(digits)];
      if ((given.get(name) ?? weight) !== weight) throw new InvalidArgumentError(`Give ${name} one weight.`);
      given.set(name, weight);
    }
    return { ...DEFAULT_PARAMETERS.weights, ...Object.fromEntries(given) };
  });
}

export function sourceOf({ generator, size, atoms, modalDepth, weights }: SourceFlags): Omit<Source, 'logic'> {
  const source = { generator, size: size ?? GENERATORS[generator].size, atoms, modalDepth, weights };
  checkSource(source);
  return source;
}

export function refuseUnreadFlags(command: Command): void {
  const { generator, atoms, modalDepth } = command.opts<SourceFlags>();
  const { reads, leastDepth } = GENERATORS[generator];
  const why = `has no effect on the generator ${generator}`;
  const unread = SHAPING.filter((name) => name !== 'modalDepth' && !reads.includes(name));
  refuseFlags(command, unread, why);
  if (!keepsModalDepth(generator, modalDepth))
    refuseFlags(command, ['modalDepth'], leastDepth ? `${why}, which needs at least ${leastDepth}` : why);
  if (generator === 'branching' && atoms < BRANCHING_LEAST_ATOMS)
    refuseFlags(command, ['atoms'], `${why}, which needs at least ${BRANCHING_LEAST_ATOMS}`);
}
