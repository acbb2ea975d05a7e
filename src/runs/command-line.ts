/** Command lines that can be pasted into a POSIX shell. */

import { shellQuoted } from '../formula/user-text.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { idleSettings } from './idle-settings.js';

export function shellCommand(words: readonly string[]): string {
  return words.map((word) => (/^[\w.,/=+:-]+$/.test(word) ? word : shellQuoted(word))).join(' ');
}

/** The formula is printed anew, since a stored one may have a bare name that means something else when it is typed. */
export function walkCommandFor(formula: string, flags: object): string {
  return shellCommand(['birel', 'walk', printFormula(parsePrinted(formula)), ...flagsOf(flags)]);
}

/** Without its dashes. */
export function flagName(setting: string): string {
  return setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Settings are stored under their flags' names. One that would be refused as idle is left out. */
export function flagsOf(settings: object): string[] {
  const idle = idleSettings(settings);
  return Object.entries(settings).flatMap(([name, value]) => {
    if (idle.has(name)) return [];
    const flag = flagName(name);
    if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return [];
    if (typeof value === 'boolean') return [value ? `--${flag}` : `--no-${flag}`];
    if (Array.isArray(value) && /^(file$|known$|tool)/.test(name)) return value.flatMap((each) => [`--${flag}`, each]);
    if (value.source !== undefined) return [`--${flag}`, value.file];
    const isTable = typeof value === 'object' && !Array.isArray(value);
    return [
      `--${flag}`,
      String(isTable ? Object.entries(value).map(([key, each]) => (each === true ? key : `${key}=${each}`)) : value),
    ];
  });
}
