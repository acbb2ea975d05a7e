import { basename, extname } from 'node:path';
import { FORMAT_NAMES, FORMATS, type Format } from './formats.js';
import type { Line, LineQueue } from './lines.js';
import { formulaOn, isSurelyFormula, withoutComment } from './read-plain.js';

const LINES_TO_LOOK_AT = 20;

/** By the name, or else by the first telling line. It reads no further than that, so a pipe is not held up. */
export async function detectFormat(path: string, lines: LineQueue): Promise<Format> {
  let format = FORMAT_NAMES.find((name) => {
    const { extensions, fileName } = FORMATS[name];
    return extensions.includes(extname(path).toLowerCase()) || fileName?.test(basename(path));
  });
  if (format !== undefined) return format;
  await peek(lines, (line, before) => {
    const [code, codeBefore] = [line.text, before?.text ?? ''].map(withoutComment);
    format = FORMAT_NAMES.find((name) => FORMATS[name].isShownBy?.(code, codeBefore));
    if (format !== undefined) return true;
    // A formula shows that the file is plain. It may be most of the file, so it is kept for the reader.
    const parsed = formulaOn(line);
    if (isSurelyFormula(parsed)) line.formula = parsed;
    return line.formula !== undefined;
  });
  return format ?? 'plain';
}

export async function holdsFormulas(format: Format, lines: LineQueue): Promise<boolean> {
  return FORMATS[format].holdsFormulas?.(await peek(lines, () => false)) ?? true;
}

/** The first lines that are neither blank nor comments. They stay in the queue. */
async function peek(lines: LineQueue, isEnough: (line: Line, before?: Line) => boolean): Promise<Line[]> {
  const taken: Line[] = [];
  const sample: Line[] = [];
  for await (const line of lines) {
    taken.push(line);
    if (withoutComment(line.text) === '') continue;
    sample.push(line);
    if (isEnough(line, sample.at(-2)) || sample.length === LINES_TO_LOOK_AT) break;
  }
  lines.putBack(taken);
  return sample;
}
