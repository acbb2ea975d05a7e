import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { orInputError, type Reading } from '../../formats/entry.js';
import { FORMAT_NAMES, FORMATS, type Format } from '../../formats/formats.js';
import type { Formula } from '../../formula/formula.js';
import { InputError } from '../../formula/input-error.js';
import type { Logic } from '../../formula/logic.js';
import { warningsAbout } from '../../formula/misleading-atoms.js';
import { parseFormula } from '../../formula/parse.js';
import { visible } from '../../formula/user-text.js';
import { choiceOption, collect, logicOption } from '../options.js';
import { warn } from '../output.js';

export interface InputFlags {
  readonly file?: string[];
  readonly format?: Format;
  readonly logic: Logic;
  readonly translate?: 'negative';
}

export function addInputFlags(command: Command): Command {
  return addFileFlags(command).addOption(logicOption('the logic; one that a file names wins').default('is4'));
}

export function addFileFlags(command: Command): Command {
  return command
    .option('--file <path>', 'a formula file, a folder of them, or - for standard input; may be repeated', collect)
    .addOption(choiceOption('--format <name>', 'the format of the files, if it is not to be detected', FORMAT_NAMES))
    .addOption(
      choiceOption(
        '--translate <name>',
        'take the negative translation, which is valid if the formula is classically',
        ['negative'],
      ),
    );
}

/** A formula from the command line. An error shows it, with a mark under the place. */
export function parseArgument(text: string, format: Format = 'plain', file = 'formula'): Formula {
  const formula = orInputError(() => parseFormula(text, { file }, FORMATS[format].grouping));
  if (!(formula instanceof InputError)) {
    for (const warning of warningsAbout(formula)) warn(`${file}: ${warning}`);
    return formula;
  }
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
  { file = [], format }: Pick<InputFlags, 'file' | 'format'>,
): AsyncGenerator<Reading> {
  const paths = argument === '-' ? ['-', ...file] : file;
  if (argument === undefined && paths.length === 0)
    throw new InputError('give a formula, or --file PATH; "--file -" reads standard input');
  if (paths.length === 0 && format !== undefined && FORMATS[format].grouping === undefined)
    throw new InputError(`--format ${format} is for files, and there is no --file`);
  if (argument !== undefined && argument !== '-')
    yield orInputError(() => ({ name: 'formula', formula: parseArgument(argument, format), place: {} }));
  if (paths.length > 0) yield* (await import('../../formats/read-formulas.js')).readFormulas(paths, { format, warn });
}
