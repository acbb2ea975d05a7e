/** What the command and the library share in loading a user's module. Neither runs it on its own thread. */
import { RULES, type Rule } from '../engines/layers/options.js';
import type { UserModule } from '../engines/option-table.js';
import { InputError } from '../formula/input-error.js';
import { readText } from '../support/files.js';

/** What must be known of a module before anything runs. */
export interface Outline {
  readonly names: string[];
  readonly without: readonly Rule[];
}

export const SECONDS_TO_LOAD = 10;
export const NEVER_LOADS = `its top level did not finish within ${SECONDS_TO_LOAD} s; look there for a loop, or an await that never settles`;

export function readModule(file: string): UserModule {
  return { file, source: readText(file) };
}

/** The same text may import other files from another folder, so the path counts too. */
export function keyOf({ file, source }: UserModule): string {
  return `${file}\n${source}`;
}

export function cannotLoad(file: string, cause: string, line?: number): InputError {
  return new InputError(`cannot be loaded: ${cause}`, { file, line });
}

/** The built-in rules that the options or their module switch off. */
export function joinedWithout(given: readonly Rule[] | undefined, { without }: Outline): readonly Rule[] | undefined {
  return without.length === 0 ? given : RULES.filter((rule) => without.includes(rule) || given?.includes(rule));
}
