/** What the headings of a formula table mean. One that is nearly a known one is read as that or refused, and never ignored. */
import { InputError, type Place } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

const COLUMNS = ['formula', 'name', 'logic', 'expected'] as const;
export type Column = (typeof COLUMNS)[number];

/** Where each column stands in a row; -1 if the table lacks it. */
export type Positions = Readonly<Record<Column, number>>;

/** Headings that can mean nothing else, with a space between their words. */
const READ_AS: Readonly<Record<Column, RegExp>> = {
  formula: /^formula$/,
  name: /^((formula|problem|test|case) ?)?names?$/,
  logic: /^(modal ?)?logics?( ?name)?$/,
  expected: /^(expect(s|ations?)?|expected( ?(verdict|result|status|answer|outcome|validity)s?)?)$/,
};

/** Headings that may mean the column, or something else, such as a classical status or another prover's answer. */
const MAY_MEAN: Partial<Record<Column, RegExp>> = {
  logic: /^(modal )?systems?$/,
  expected: /^(verdict|result|status|answer|outcome|valid|validity|provable|theorem)s?$|\bexpect/,
};

const wordsOf = (heading: string): string => heading.match(/[\p{L}\d]+/gu)?.join(' ') ?? '';

export function isKnownHeading(heading: string): boolean {
  return COLUMNS.some((column) => READ_AS[column].test(wordsOf(heading)));
}

/** Throws an `InputError` if a column is there twice, or is missing while a heading resembles it. */
export function positionsOf(headings: readonly string[], place: Place): Positions {
  // The `verdict` and `outcome` in a run's cases.csv are what birel found, and no expectation.
  const isOfRun = headings.includes('index') && headings.includes('verdict');
  const others = headings.filter((each) => !isKnownHeading(each) && !(isOfRun && /^(verdict|outcome)$/.test(each)));
  const positionOf = (column: Column): number => {
    const [first, second] = headings.filter((heading) => READ_AS[column].test(wordsOf(heading)));
    if (second === column && first === column) throw new InputError(`two columns are named "${column}"`, place);
    if (second !== undefined)
      throw new InputError(`the columns ${quoted(first)} and ${quoted(second)} both mean "${column}": keep one`, place);
    const near = first === undefined ? others.find((heading) => resembles(heading, column)) : undefined;
    if (near === undefined) return headings.indexOf(first);
    const remedy = `name it "${column}" to have it read, or "note" to have it ignored`;
    throw new InputError(`the column ${quoted(near)} may mean "${column}": ${remedy}`, place);
  };
  return Object.fromEntries(COLUMNS.map((column) => [column, positionOf(column)])) as Positions;
}

export function resembles(heading: string, column: Column): boolean {
  const words = wordsOf(heading);
  // Many headings have "name" as one of their words, such as "author name".
  const parts = column === 'name' ? [words] : words.split(' ');
  return MAY_MEAN[column]?.test(words) === true || parts.some((word) => isWithinOneSlip(word, column));
}

/** The word may have one letter added, dropped or changed, or two swapped, but starts as it should. */
function isWithinOneSlip(word: string, column: string): boolean {
  let same = 0;
  while (same < column.length && word[same] === column[same]) same++;
  const [rest, wanted] = [word.slice(same), column.slice(same)];
  const isSwap = rest === `${wanted[1]}${wanted[0]}${wanted.slice(2)}`;
  return same > 0 && (isSwap || rest.slice(1) === wanted || [rest, rest.slice(1)].includes(wanted.slice(1)));
}
