/** All that is known against loop rules: the corpus's walks, and its witnesses of unsoundness. */

import { parse } from 'csv-parse/sync';
import type { Rule } from '../engines/layers/index.js';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import type { Triple } from '../growth/triple.js';
import { readText } from '../support/files.js';
import { packageFile } from '../support/package-files.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';

export interface KnownWalk extends Triple {
  readonly name: string;
  /** The built-in rule without which it keeps growing. Empty if it does so with them all. */
  readonly needs: Rule | '';
}

/** Invalid formulas that some unsound rule closes. A rule that waits longer closes a later member. */
export interface WitnessFamily {
  readonly name: string;
  readonly logic: Logic;
  readonly members: readonly string[];
}

export interface Known {
  readonly walks: KnownWalk[];
  readonly families: WitnessFamily[];
}

function rowsOf<Row>(file: string): Row[] {
  return parse<Row>(readText(packageFile('corpus', file)), { columns: true });
}

export function knownWalks(): KnownWalk[] {
  return rowsOf<KnownWalk>('walks.csv');
}

export function witnessFamilies(): WitnessFamily[] {
  return rowsOf<{ name: string; logic: Logic; family: string; members: string }>('witnesses.csv').map(
    ({ name, logic, family, members }) => ({ name, logic, members: membersOf(family, members) }),
  );
}

const LATEST_MEMBER = 1000;

/** In member n of a family, what stands in braces comes n times. */
export function membersOf(family: string, numbers: string, read: (text: string) => Formula = parsePrinted): string[] {
  return numbers.split(/[\s,]+/).map((n) => {
    if (!/^\d+$/.test(n) || Number(n) > LATEST_MEMBER)
      throw new InputError(`a family needs \`members\`: whole numbers of at most ${LATEST_MEMBER}, such as "1 2 3 5"`);
    return printFormula(read(family.replace(/\{(.*?)\}/g, (_, part) => part.repeat(Number(n)))));
  });
}
