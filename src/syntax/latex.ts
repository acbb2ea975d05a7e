import type { Formula } from '../formula/formula.js';
import { misleadingIn, type Notation, printIn } from './print.js';
import { GREEK, MEANINGS_WITH_WORDS } from './spellings.js';

const ASCII_NAME = /^[A-Za-z]\w*'*$/;
const GREEK_COMMANDS = new Map([...GREEK].map(([command, letter]) => [letter, `\\${command}`]));

export const LATEX_NOTATION: Notation = {
  not: '\\neg ',
  box: '\\Box ',
  dia: '\\Diamond ',
  and: ' \\land ',
  or: ' \\lor ',
  imp: ' \\supset ',
  iff: ' \\leftrightarrow ',
  true: '\\top',
  false: '\\bot',
  atom: latexAtom,
  abbreviation: (number) => `\\#_{${number}}`,
};

/** For math mode, with the `amssymb` package. */
export function printLatex(formula: Formula): string {
  const misleading = misleadingIn(formula);
  return printIn(
    {
      ...LATEX_NOTATION,
      atom: (name) => (misleading.has(name) && ASCII_NAME.test(name) ? boxedAtom : latexAtom)(name),
    },
    formula,
  );
}

function latexAtom(name: string): string {
  const [, letter = '', subscript, primes] = /^(.)(?:_([A-Za-z\d]+))?('*)$/.exec(name) ?? [];
  const base = /[A-Za-z]/.test(letter) ? letter : GREEK_COMMANDS.get(letter);
  if (base !== undefined) return `${base}${subscript === undefined ? '' : `_{${subscript}}`}${primes}`;
  if (MEANINGS_WITH_WORDS.has(name) || !ASCII_NAME.test(name)) return boxedAtom(name);
  return `\\mathit{${name.replaceAll('_', '\\_')}}`;
}

/** An ASCII name in a box is read back as an atom, whatever it looks like. */
function boxedAtom(name: string): string {
  return `\\mbox{${ASCII_NAME.test(name) ? `\\textit{${name.replaceAll('_', '\\_')}}` : latexText(name)}}`;
}

/** Any text, as text that pdfLaTeX sets. Characters outside ASCII appear as their code points. */
export function latexText(text: string): string {
  const escaped = text.replace(/[^A-Za-z\d]/gu, (character) => {
    const code = character.codePointAt(0) as number;
    return code >= 32 && code < 127 ? `\\symbol{${code}}` : `(U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  });
  return `\\texttt{${escaped}}`;
}
