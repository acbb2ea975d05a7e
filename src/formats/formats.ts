/** What formula files can be read as, and how each is recognised. The larger readers are loaded when a file needs them. */

import { formulaOrError } from '../syntax/parse.js';
import type { Grouping } from '../syntax/parser.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { formulaHeaderOf } from './csv-header.js';
import type { Entry, Reading } from './entry.js';
import { likenessOf } from './line-likeness.js';
import { joinLines, type LineQueue } from './lines.js';
import { IS5_FILE_NAME, inIs5 } from './read-is5.js';
import { readPlain } from './read-plain.js';

export interface FormatSpec {
  readonly extensions: readonly string[];
  /** Files that are known by their whole name. */
  readonly fileName?: RegExp;
  /** Whether a line near the top, with the one before it, gives the format away. They are asked in order, and `plain` is what is left. */
  readonly isShownBy?: (code: string, before: string) => boolean;
  readonly read: (lines: LineQueue, file: string, notation: UserNotation | undefined) => AsyncIterable<Reading>;
  /** Its formulas are in our syntax. The other formats have a grammar of their own, and refuse a notation. */
  readonly takesNotation?: true;
  /** Only a format of one formula a line has one. It serves for a formula on the command line too. */
  readonly grouping?: Grouping;
}

const isHeader = (code: string): boolean => formulaHeaderOf(code) !== undefined;

function plain(grouping: Grouping): FormatSpec {
  return {
    extensions: [],
    read: (...source) => readPlain(...source, grouping),
    takesNotation: true,
    grouping,
  };
}

/** One reader takes all of TPTP's languages. */
function tptp(...extensions: string[]): FormatSpec {
  return {
    extensions,
    isShownBy: (code) => /^\s*(\/\*|(fof|cnf|tff|thf|qmf|tpi|include)\s*\()/.test(code),
    async *read(lines, file) {
      yield await (await import('./tptp/read-tptp.js')).readTptp(lines, file);
    },
  };
}

function wholeFile(reader: () => Promise<(text: string, file: string) => Entry>): FormatSpec['read'] {
  return async function* (lines, file) {
    yield (await reader())(await joinLines(lines), file);
  };
}

const isBegin = (code: string): boolean => /^\s*begin\s*$/i.test(code);

const TABLE = {
  ksp: {
    extensions: ['.ksp'],
    isShownBy: (code) => /^\s*(sos|usable|set|clear)\s*\(/.test(code) || /^\s*(sos|usable)\s*\(\s*formulas/i.test(code),
    read: wholeFile(async () => (await import('./satisfiability/read-ksp.js')).readKsp),
  },
  tptp: tptp('.p', '.tptp'),
  qmf: tptp('.qmf'),
  nxf: tptp('.nxf'),
  lwb: {
    extensions: [],
    isShownBy: (code, before) => /^\s*benchmark formulas/i.test(code) || (isBegin(before) && /^\s*\d/.test(code)),
    async *read(...source) {
      yield* (await import('./read-lwb.js')).readLwb(...source);
    },
    takesNotation: true,
  },
  intohylo: {
    extensions: ['.intohylo'],
    isShownBy: (code, before) =>
      isBegin(before) ||
      (/^\s*(begin|BEGIN)\s+([(~![<p]|P\d)/.test(code) && likenessOf(code, formulaOrError(code)) !== 'formula'),
    read: wholeFile(async () => (await import('./satisfiability/read-intohylo.js')).readIntohylo),
  },
  // Its text looks like one of our formulas, so only the extension shows it.
  cegarbox: {
    extensions: ['.hf'],
    read: wholeFile(async () => (await import('./satisfiability/read-cegarbox.js')).readCegarbox),
  },
  csv: {
    extensions: ['.csv', '.tsv'],
    isShownBy: isHeader,
    takesNotation: true,
    async *read(...source) {
      yield* (await import('./read-csv.js')).readCsv(...source);
    },
  },
  plain: plain('ours'),
  is5: {
    ...plain('tight-iff'),
    fileName: IS5_FILE_NAME,
    read: (lines, file, notation) => inIs5(readPlain(lines, file, notation, 'tight-iff'), file),
  },
} satisfies Record<string, FormatSpec>;

export type Format = keyof typeof TABLE;
export const FORMATS: Readonly<Record<Format, FormatSpec>> = TABLE;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
