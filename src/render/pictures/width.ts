/** How wide LaTeX output may be. The user's text is only read: what reaches LaTeX is a number, and a name of ours. */
import type { Around } from '../../engines/budget.js';
import { InputError } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';

export interface Width {
  /** In an A4 `article` of 10 pt. */
  readonly points: number;
  /** If it is a share of one of the document's lengths, such as `\textwidth`. */
  readonly of?: (typeof LENGTHS)[number];
}

export interface PageOptions {
  /** Default: the text of an A4 `article`. */
  readonly width?: Width;
  /** Hears of output that had to be made too small to read. */
  readonly warn?: (message: string) => void;
  /** Wraps each computation of a drawing, so that it can be held to a time limit. */
  readonly around?: Around;
}

/** The text of an A4 `article`, in points. */
export const ARTICLE = { width: 345, height: 598, indent: 15 } as const;

const INCH = 72.27;
export const CENTIMETRE = INCH / 2.54;
const DIDOT = 1238 / 1157;
const UNITS = new Map(
  Object.entries({
    pt: 1,
    cm: CENTIMETRE,
    mm: CENTIMETRE / 10,
    in: INCH,
    bp: INCH / 72,
    pc: 12,
    dd: DIDOT,
    cc: 12 * DIDOT,
    sp: 2 ** -16,
    em: 10,
    ex: 4.30554,
  }),
);
const LENGTHS = ['textwidth', 'linewidth', 'columnwidth'] as const;
/** In centimetres. TeX has no length beyond 575 cm, and a picture may be higher than wide. */
export const WIDTHS = { least: 2, most: 300 } as const;

export const takesWidth = (drawing: string | undefined): boolean => drawing === 'tikz' || drawing === 'latex';

/** The library's option `width`. */
export function widthFor(drawing: string | undefined, text: string | undefined): Width | undefined {
  if (text === undefined) return undefined;
  if (!takesWidth(drawing)) throw new InputError('width needs a drawing as tikz or latex');
  return parseWidth(text);
}

export function parseWidth(text: string): Width {
  // A shell takes the backslash away, unless it is quoted.
  const [, number, unit = ''] = /^(\d+\.?\d*|\.\d+)? *\\?([a-z]+)$/.exec(text.trim().toLowerCase()) ?? [];
  const of = LENGTHS.find((name) => name === unit);
  const points = of ? Number(number ?? 1) * ARTICLE.width : Number(number) * (UNITS.get(unit) ?? Number.NaN);
  if (Number.isNaN(points))
    throw new InputError(
      `${quoted(text)} is no width; give a number with a unit of TeX, such as 12cm, 4.5in or 300pt, or a share such as 0.8\\textwidth`,
    );
  if (points < WIDTHS.least * CENTIMETRE || points > WIDTHS.most * CENTIMETRE)
    throw new InputError(`a width must be from ${WIDTHS.least}cm to ${WIDTHS.most}cm, and ${quoted(text)} is not`);
  return { points, of };
}
