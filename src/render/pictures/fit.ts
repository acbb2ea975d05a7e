/** Fits a drawing, and the paragraphs that go with it, on a page. */
import { FONT_SIZE, greatest, LINE_HEIGHT, rounded, type Size } from './geometry.js';
import { linesOf, piecesOf } from './latex-width.js';
import { ARTICLE, CENTIMETRE, type PageOptions, WIDTHS, type Width } from './width.js';

export interface Fit {
  readonly scale: number;
  /** Of the paragraphs, before scaling. */
  readonly textWidth: number;
}

/** In points. Smaller text gets a warning. */
export const LEAST_LEGIBLE = 6;
/** Between the drawing and its paragraphs. */
export const TEXT_GAP = 8;
/** Above the last paragraph, which is the caption. */
const LAST_GAP = 4;
/** Round a picture that is a document of its own. */
const BORDER = 6;
/** For the thickness of lines. */
const SLACK = 2;
/** What a figure's own caption takes of the page. */
const CAPTION_HEIGHT = 40;
/** The paragraphs under a small drawing are no wider than this. */
const NARROW_TEXT = 230;

/** By default a picture fits even an indented line. A page that is wider than A4's is taken to be higher too. */
export function roomFor(width: Width | undefined, drawing: 'tikz' | 'latex'): Size {
  const points = width ? width.points - (drawing === 'latex' ? 2 * BORDER : 0) : ARTICLE.width - ARTICLE.indent;
  const height = (ARTICLE.height - CAPTION_HEIGHT) * Math.max(1, (width?.points ?? 0) / ARTICLE.width);
  return { width: points - SLACK, height };
}

export function fit(drawing: Size, paragraphs: readonly string[], room: Size): Fit {
  const pieces = paragraphs.map(piecesOf);
  const width = Math.max(drawing.width, greatest(pieces.flat()) * FONT_SIZE);
  const lineCount = (textWidth: number): number =>
    pieces.reduce((sum, own) => sum + linesOf(own, textWidth / FONT_SIZE), 0);
  const fits = (scale: number, textWidth: number): boolean =>
    scale * (drawing.height + TEXT_GAP + LAST_GAP + lineCount(textWidth) * LINE_HEIGHT) <= room.height;
  let scale = Math.min(1, room.width / width, room.height / drawing.height);
  while (!fits(scale, room.width / scale)) scale *= 0.99;
  // TeX could not hold the lines of a picture that is scaled to a speck.
  const widest = Math.min(room.width / scale, WIDTHS.most * CENTIMETRE);
  const narrow = Math.min(widest, Math.max(width, NARROW_TEXT));
  return { scale, textWidth: paragraphs.length <= 2 && fits(scale, narrow) ? narrow : widest };
}

/** `enough` is a width that would do, and `remedy` another way out. */
export function warnIfIllegible(points: number, enough: () => number, { warn }: PageOptions, remedy?: string): void {
  if (points >= LEAST_LEGIBLE || warn === undefined) return;
  const centimetres = Math.ceil(enough() / CENTIMETRE);
  const remedies = [
    ...(remedy ? [remedy] : []),
    ...(centimetres <= WIDTHS.most ? [`give it a larger page with --width ${centimetres}cm`] : []),
  ];
  const size = Math.floor(points * 10) / 10 || 'under 0.1';
  warn(`to fit the page, the text is scaled to ${size} pt, which is too small to read; ${remedies.join(', or ')}`);
}

/** About the least width at which a picture is legible. */
export function legibleWidth(scaleAt: (width: Width) => number): number {
  let centimetres = WIDTHS.least as number;
  while (centimetres <= WIDTHS.most && scaleAt({ points: centimetres * CENTIMETRE }) * FONT_SIZE < LEAST_LEGIBLE)
    centimetres = Math.ceil(centimetres * 1.05);
  return (centimetres - 0.5) * CENTIMETRE;
}

/** For fonts that do not depend on the document's size, as the room for them is fixed. */
export const FONT = `\\fontsize{${FONT_SIZE}}{${LINE_HEIGHT}}\\selectfont`;

/** The first line of a picture. Its coordinates are scaled already; a share of the document's width may shrink it further. */
export function opening({ scale }: Fit, drawn: number, width: Width | undefined): string {
  const share = width?.of && `${(width.points / ARTICLE.width).toFixed(4)}*\\${width.of}`;
  const further = share ? `, scale={min(1, (${share}-${SLACK})/${rounded(drawn * scale)})}, transform shape` : '';
  return `\\begin{tikzpicture}[x=1pt, y=1pt${further}, every node/.style={scale=${scale.toFixed(5)}, inner sep=0pt, font=${FONT}},`;
}

/** `place` is a corner, and `anchor` says which. */
export function paragraphNode(
  paragraphs: readonly string[],
  { textWidth }: Fit,
  anchor: string,
  place: string,
): string {
  // Lines with high symbols must not move apart, or the text would be higher than was reckoned.
  const text = `\\lineskiplimit=-${LINE_HEIGHT}pt ${paragraphs.map((own, at) => (at > 0 && at === paragraphs.length - 1 ? `\\vskip ${LAST_GAP}pt ${own}` : own)).join('\\par\n  ')}\\par`;
  return `\\node[anchor=${anchor}, align=flush left, text width=${rounded(textWidth)}pt] at ${place} {${text}};`;
}

/** A document of its own, cropped to the picture. */
export function documentOf(picture: string): string {
  return [
    `\\documentclass[tikz, border=${BORDER}pt]{standalone}`,
    '\\usepackage{amssymb}',
    '\\begin{document}',
    picture,
    '\\end{document}',
  ].join('\n');
}
