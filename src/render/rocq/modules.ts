/** Joins files of rocq/ into one text, in which each is a module. */
import { SOURCES } from './sources.js';

/** As the sources write it: on a line of its own. */
const REQUIRE = /^(From Birel )?Require (?:(Import|Export) )?([\w. ]+)\.\n/gm;

/** Logic, and then these modules, each after those that it needs. A module cannot load a library, so all are loaded first. */
export function joinedModules(names: readonly string[]): { libraries: string; logic: string; others: string } {
  const libraries = new Set<string>();
  const modules = new Map<string, string>();
  const add = (name: string): void => {
    if (modules.has(name)) return;
    const source = SOURCES.get(name);
    if (source === undefined) throw new Error(`rocq/ has no ${name}.v that can be exported`);
    const body = source.replace(REQUIRE, (_, isOurs: string | undefined, how: string | undefined, needed: string) => {
      for (const other of needed.split(' ')) isOurs ? add(other) : libraries.add(other);
      return how === undefined ? '' : `${how} ${needed}.\n`;
    });
    modules.set(name, `Module ${name}.\n${body}End ${name}.`);
  };
  for (const name of ['Logic', ...names]) add(name);
  const [logic, ...others] = modules.values();
  return { libraries: `Require ${[...libraries].join(' ')}.`, logic, others: others.join('\n\n') };
}
