/** Command lines that can be pasted into a POSIX shell. */
import type { RuleOptions } from '../engines/layers/options.js';
import type { Triple } from '../harness/hunt/triple.js';
import type { Summary } from './summary.js';

export function shellCommand(words: readonly string[]): string {
  return words.map((word) => (/^[\w.,/=+:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

/** Settings are stored under their flags' names. */
function flagsOf(settings: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(settings).flatMap(([name, value]) => {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return [];
    if (typeof value === 'boolean') return [value ? `--${flag}` : `--no-${flag}`];
    if (name === 'file') return (value as string[]).flatMap((path) => ['--file', path]);
    const isTable = typeof value === 'object' && !Array.isArray(value);
    return [`--${flag}`, String(isTable ? Object.entries(value).map((entry) => entry.join('=')) : value)];
  });
}

/** Gives the same cases, also where the run was ended by the clock. */
export function reproducingCommand({ record, lastIndex }: Summary): string {
  const { command, seed, shard, settings } = record;
  const extent = {
    seed,
    count: Math.max(1, lastIndex + 1),
    shard: shard.count > 1 ? `${shard.index}/${shard.count}` : undefined,
  };
  return shellCommand(['birel', command, ...flagsOf({ ...(command !== 'bench' && extent), ...settings })]);
}

export function walkCommand({ formula, logic, branch, lift }: Triple, rules: RuleOptions, layers: number): string {
  return shellCommand(['birel', 'walk', formula, ...flagsOf({ logic, branch, lift, ...rules, layers })]);
}
