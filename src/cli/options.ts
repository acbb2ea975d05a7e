/** Flags and value parsers that several commands share. */

import { isDeepStrictEqual } from 'node:util';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../formula/input-error.js';
import { LOGICS } from '../formula/logic.js';
import { type LogicChoice, logicChoiceNamed, logicNamed, logicsOf } from '../syntax/logic-names.js';
import { joining } from './repeated-flags.js';

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+(e\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

const SECONDS_IN: Readonly<Record<string, number>> = { '': 1, ms: 0.001, s: 1, m: 60, h: 3600 };
/** Node's timers count at most 2^31 ms. */
const MOST_SECONDS = 500 * 3600;

/** Seconds, or a number with one of the units ms, s, m and h. */
export function seconds(text: string): number {
  const match = /^(\d+\.?\d*|\.\d+)(ms|s|m|h|)$/.exec(text.trim());
  const value = match ? Number(match[1]) * SECONDS_IN[match[2]] : Number.NaN;
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(
    'Give a positive number of seconds, such as 2.5, or a time such as 90s, 20m or 1h, up to 500h.',
  );
}

/** One of the given words, in any letter case. */
export function oneOf<T extends string>(words: readonly T[]): (text: string) => T {
  return (text) => {
    const word = words.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
    if (word === undefined) throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.`);
    return word;
  };
}

/** A comma-separated list of the given words. The flag may be repeated; the result is in the words' own order. */
export function someOf<T extends string>(words: readonly T[]): (text: string, earlier?: readonly T[]) => T[] {
  return joining((text: string, earlier: readonly T[] = []) => {
    const chosen = [...earlier, ...text.split(',').map(oneOf(words))];
    return words.filter((word) => chosen.includes(word));
  });
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function choiceOption(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser(oneOf(words));
}

export function logicOption(description = 'the logic'): Option {
  return new Option('--logic <logic>', `${description} (${LOGICS.join(', ')})`).argParser(asArgument(logicNamed));
}

/** Gives a `LogicChoice`. */
export function logicsOption(description: string): Option {
  const choices = `${LOGICS.join(', ')}; several with commas; all; or both, for is4 and ik4`;
  return new Option('--logic <logics>', `${description} (${choices})`).argParser(someLogics());
}

/** A parser for one flag, whose lists it joins. It remembers them itself, as commander's earlier value may be the default. */
export function someLogics(): (text: string) => LogicChoice {
  let chosen: LogicChoice | undefined;
  return joining(
    asArgument((text) => {
      const next = logicChoiceNamed(text);
      if (chosen === undefined || chosen === next || next === 'all') chosen = next;
      else if (chosen !== 'all') chosen = logicChoiceNamed([...logicsOf(chosen), ...logicsOf(next)].join());
      return chosen;
    }),
  );
}

/** Lets commander name the flag in an `InputError`'s message. */
export function asArgument<T>(read: (text: string, earlier?: T) => T): (text: string, earlier?: T) => T {
  return (text, earlier) => {
    try {
      return read(text, earlier);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InvalidArgumentError(`${error.message.replace(/^./, (first) => first.toUpperCase())}.`);
    }
  };
}

export function workersOption(description: string): Option {
  return new Option('--workers <n>', description).argParser(wholeNumber(1, 1024));
}

export function seedOption(description = 'the seed'): Option {
  return new Option('--seed <n>', description).argParser(wholeNumber(0));
}

/** For a flag that may be given several times. */
export const collect = joining((value: string, earlier: string[] = []): string[] => [...earlier, value]);

const impliedDefaults = new WeakMap<Option, unknown>();

/** For a flag whose default commander must not fill in, since its absence is stored or has a meaning of its own. */
export function withImpliedDefault(option: Option, value: unknown): Option {
  impliedDefaults.set(option, value);
  return option;
}

/**
 * Refuses those of the flags that were given, since they would have no effect. One that only spells out its default, as
 * the command in a report may, asks for what happens anyway, and passes.
 */
export function refuseFlags(command: Command, names: readonly string[], why: string): void {
  for (const option of givenOptions(command, names)) {
    const usual = impliedDefaults.get(option) ?? option.defaultValue;
    if (!isDeepStrictEqual(command.getOptionValue(option.attributeName()), usual))
      throw new InputError(`${option.long} ${why}`);
  }
}

/** For where not even a flag's default is what happens, as when a stored finding holds the value. */
export function refuseEvenDefaults(command: Command, names: readonly string[], why: string): void {
  const [option] = givenOptions(command, names);
  if (option !== undefined) throw new InputError(`${option.long} ${why}`);
}

function givenOptions(command: Command, names: readonly string[]): Option[] {
  return command.options.filter((option) => {
    const name = option.attributeName();
    const isGiven = names.includes(name) && command.getOptionValueSource(name) === 'cli';
    return isGiven && option.negate === (command.getOptionValue(name) === false);
  });
}

export function addExamples(command: Command, examples: readonly string[]): void {
  command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}
