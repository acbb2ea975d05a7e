/** Commander keeps only the last value of a repeated flag. Here the values are joined, or the repetition is refused. */
import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { InputError } from '../formula/input-error.js';

const joiningParsers = new WeakSet<object>();

/** Marks a value parser that keeps the flag's earlier values, so that its flag may be repeated. */
export function joining<Parser extends object>(parser: Parser): Parser {
  joiningParsers.add(parser);
  return parser;
}

/** To be called once the command has all its flags. The same value twice drops nothing, and passes. */
export function refuseRepeatedFlags(command: Command): void {
  const first = new Map<string, { readonly flag?: string; readonly value: unknown }>();
  for (const option of command.options) {
    if (option.parseArg !== undefined && joiningParsers.has(option.parseArg)) continue;
    const [name, flag] = [option.attributeName(), option.long];
    command.on(`option:${option.name()}`, () => {
      const value = command.getOptionValue(name);
      const earlier = first.get(name) ?? { flag, value };
      first.set(name, earlier);
      if (isDeepStrictEqual(earlier.value, value)) return;
      throw new InputError(
        earlier.flag === flag
          ? `${flag} is given twice, with different values, and ${command.name()} takes only one`
          : `${earlier.flag} and ${flag} contradict each other`,
      );
    });
  }
}
