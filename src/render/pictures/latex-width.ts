/** How wide pdfLaTeX sets what we write, in ems of Computer Modern at 8 or 9 pt. It errs towards too wide. */

/** With the space round a connective. Any other command is taken for a Greek letter. */
const COMMANDS: Readonly<Record<string, number>> = {
  '\\land': 1.18,
  '\\lor': 1.18,
  '\\supset': 1.42,
  '\\leftrightarrow': 1.66,
  '\\le': 1.42,
  '\\vdash': 1.25,
  '\\mathrel': 0.6,
  '\\neg': 0.71,
  '\\bullet': 0.7,
  '\\circ': 0.7,
  '\\,': 0.18,
  '\\;': 0.3,
  '\\quad': 1.07,
  '\\_': 0.45,
  '\\#': 0.89,
  '\\ldots': 1.45,
  '\\mathit': 0.1,
  '\\mathsf': 0,
  '\\mathcal': 0,
  '\\textbf': 0.2,
  '\\textsf': 0,
  '\\mbox': 0,
  '\\allowbreak': 0,
};
const CHARACTERS: readonly (readonly [RegExp, number])[] = [
  [/[${}^_]/, 0],
  [/[ijl.,:;']/, 0.35],
  [/[()trs]/, 0.46],
  [/[MW]/, 1.13],
  [/[mwA-Z]/, 0.88],
  [/[=+-]/, 1.42],
];
const USUAL = { character: 0.55, command: 0.83, space: 0.36, typewriter: 0.54 } as const;
/** At 10 pt, where letters are narrower for their size. */
export const POINTS_AN_EM = 9.5;
const TOKENS = /\\texttt\{(?:\\symbol\{\d+\}|[^}])*\}|\\[A-Za-z]+|\\?./g;

export function emsOf(latex: string): number {
  let [ems, isMath] = [0, false];
  for (const token of latex.match(TOKENS) ?? []) {
    if (token === '$') isMath = !isMath;
    else if (token === ' ') ems += isMath ? 0 : USUAL.space;
    else if (token.startsWith('\\texttt'))
      ems += USUAL.typewriter * token.slice('\\texttt{'.length, -1).replace(/\\symbol\{\d+\}/g, 'x').length;
    else if (token.startsWith('\\')) ems += COMMANDS[token] ?? USUAL.command;
    else ems += CHARACTERS.find(([pattern]) => pattern.test(token))?.[1] ?? USUAL.character;
  }
  return ems;
}

/** A paragraph, as the widths of the pieces between which TeX may break a line. */
export function piecesOf(paragraph: string): number[] {
  // Every other part is a formula, which breaks only after a connective.
  const marked = paragraph
    .split('$')
    .map((part, at) =>
      at % 2 === 0
        ? part.replaceAll(' ', ' \n')
        : `$${part.replace(/(\\land|\\lor|\\supset|\\leftrightarrow|\\vdash|\\allowbreak\\;|=) /g, '$1$$\n$$')}$`,
    );
  return marked.join('').split('\n').map(emsOf);
}

export function linesOf(pieces: readonly number[], ems: number): number {
  let [lines, used] = [1, 0];
  for (const piece of pieces) {
    if (used > 0 && used + piece > ems) [lines, used] = [lines + 1, 0];
    used += piece;
  }
  return lines;
}
