import { extname } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { parseFormula } from '../formula/parse.js';
import { csvHeaderOf } from './csv-header.js';
import { orInputError } from './entry.js';
import type { Format } from './formats.js';
import type { Line, LineQueue } from './lines.js';
import { withoutComment } from './read-plain.js';

const BY_EXTENSION: Readonly<Record<string, Format>> = { '.p': 'tptp', '.tptp': 'tptp', '.csv': 'csv', '.tsv': 'csv' };
const LINES_TO_LOOK_AT = 20;

/** By the extension, or else by the first telling line. It reads no further than that, so a pipe is not held up. */
export async function detectFormat(path: string, lines: LineQueue): Promise<Format> {
  const known = BY_EXTENSION[extname(path).toLowerCase()];
  if (known !== undefined) return known;
  let format: Format | undefined;
  await peek(lines, (code) => {
    format = formatShownBy(code);
    return format !== undefined;
  });
  return format ?? 'plain';
}

/** Whether a file that was met in a folder holds formulas, or something else, such as a read-me. */
export async function holdsFormulas(format: Format, lines: LineQueue): Promise<boolean> {
  if (format === 'tptp' || format === 'lwb') return true;
  const sample = await peek(lines, () => false);
  if (format === 'csv') return sample.some((code) => csvHeaderOf(code) !== undefined);
  const readings = sample.map((code) => orInputError(() => parseFormula(code)));
  const formulas = readings.filter((reading) => !(reading instanceof InputError) && reading.size > 1);
  return formulas.length * 4 >= sample.length || !readings.some((reading) => reading instanceof InputError);
}

function formatShownBy(code: string): Format | undefined {
  if (/^\s*(%|\/\*|(fof|cnf|tff|thf|include)\s*\()/.test(code)) return 'tptp';
  if (/^\s*(benchmark formulas|begin\s*$)/i.test(code)) return 'lwb';
  if (csvHeaderOf(code) !== undefined) return 'csv';
  const formula = orInputError(() => parseFormula(code));
  return formula instanceof InputError || formula.size === 1 ? undefined : 'plain';
}

/** The first lines that are neither blank nor comments. They stay in the queue. */
async function peek(lines: LineQueue, isEnough: (code: string) => boolean): Promise<string[]> {
  const taken: Line[] = [];
  const sample: string[] = [];
  for await (const line of lines) {
    taken.push(line);
    const code = withoutComment(line.text);
    if (code === '') continue;
    sample.push(code);
    if (isEnough(code) || sample.length === LINES_TO_LOOK_AT) break;
  }
  lines.putBack(taken);
  return sample;
}
