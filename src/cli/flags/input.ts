import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Reading } from '../../formats/entry.js';
import { FORMAT_NAMES, FORMATS, type Format } from '../../formats/formats.js';
import type { Formula } from '../../formula/formula.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { visible } from '../../formula/user-text.js';
import type { LogicChoice } from '../../syntax/logic-names.js';
import { parseFormula } from '../../syntax/parse.js';
import type { UserNotation } from '../../syntax/user-notation.js';
import { choiceOption, collect, logicsOption } from '../options.js';
import { warn } from '../output.js';
import { type NotationFlags, notationOption } from './notation.js';

export interface InputFlags extends NotationFlags {
  readonly file?: string[];
  readonly format?: Format;
  /** Absent unless it is given, as a file may name one. */
  readonly logic?: LogicChoice;
  readonly translate?: 'negative';
}

export function addInputFlags(command: Command): Command {
  return addFileFlags(command).addOption(
    logicsOption('the logics, whatever a file says; by default the one that it names, or is4'),
  );
}

export function addFileFlags(command: Command): Command {
  return command
    .option('--file <path>', 'a formula file, a folder of them, or - for standard input; may be repeated', collect)
    .addOption(choiceOption('--format <name>', 'the format of the files, if it is not to be detected', FORMAT_NAMES))
    .addOption(notationOption())
    .addOption(
      choiceOption(
        '--translate <name>',
        'take the negative translation, which is valid if the formula is classically',
        ['negative'],
      ),
    );
}

/** A formula from the command line. An error shows it, with a mark under the place. */
export function parseArgument(
  text: string,
  format: Format = 'plain',
  file = 'formula',
  notation?: UserNotation,
): Formula {
  const formula = orInputError(() => parseFormula(text, { file }, FORMATS[format].grouping, notation));
  if (!(formula instanceof InputError)) return formula;
  if (existsSync(text)) throw new InputError(`${visible(text)} is a file: read it with --file`);
  const { line = 1, column = 1 } = formula.place;
  const shown = text.split('\n')[line - 1].replace(/[^ -~\xa0-\ufffd]/g, ' ');
  throw shown.length > 100 || shown.trim() === ''
    ? formula
    : new InputError(`${formula.problem}\n  ${shown}\n  ${'^'.padStart(column)}`, formula.place);
}

/** The formula on the command line, and then those in the files. */
export async function* readInput(
  argument: string | undefined,
  { file = [], format, notation }: Pick<InputFlags, 'file' | 'format' | 'notation'>,
): AsyncGenerator<Reading> {
  const paths = argument === '-' ? ['-', ...file] : file;
  if (argument === undefined && paths.length === 0)
    throw new InputError('give a formula, or --file PATH; "--file -" reads standard input');
  if (paths.length === 0 && format !== undefined && FORMATS[format].grouping === undefined)
    throw new InputError(`--format ${format} is for files, and there is no --file`);
  if (argument !== undefined && argument !== '-')
    yield orInputError(() => ({
      name: 'formula',
      formula: parseArgument(argument, format, 'formula', notation),
      place: {},
    }));
  if (paths.length > 0)
    yield* (await import('../../formats/read-formulas.js')).readFormulas(paths, { format, notation, warn });
}
