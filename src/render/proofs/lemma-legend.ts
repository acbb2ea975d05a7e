/** What the signs and rules of a lemma proof mean. */
import type { LemmaProof } from '../../kernel/lemma-proof.js';
import type { ProofLine } from './proof-line.js';
import type { ProofStyle } from './proof-style.js';

const TERMS = {
  next: ['X', 'the world sees one that has X'],
  prev: ['X', 'the world is seen by one that has X'],
  all: ['X, Y', 'the world has both'],
  not: ['X', 'the world does not have X, though a later one may'],
} as const;

const RULES: Readonly<Record<string, string>> = {
  start: 'by the meaning of a connective or a term',
  units: 'from those lines, by classical reasoning at one world',
  imp: 'what is on the left stays true at all later worlds, so that line applies there',
  box: 'what is on the left stays true at all later worlds, so none of them sees an exception',
  next: 'a world that this one sees would refute that line',
  prev: 'a world that sees this one would refute that line',
};

/** Only what occurs. Each entry is a sign in the style's notation, or a rule's name, and its meaning. */
export function lemmaLegend(
  { classical, logic }: LemmaProof,
  lines: readonly ProofLine[],
  texts: readonly string[],
  style: ProofStyle,
): { readonly introduction: string; readonly signs: string[][]; readonly rules: string[][] } {
  const occurs = (name: string): boolean => texts.some((text) => text.includes(style.applied(name, '').slice(0, -1)));
  const models = classical
    ? 'every model in which no world has a later one. For a formula of this shape, that makes it valid in all models'
    : 'every model';
  const used = new Set(lines.map(({ rule }) => rule));
  return {
    introduction: `Proof by lemmas in ${logic.toUpperCase()}. Each line holds at every world of ${models}.`,
    signs: [
      [
        `X, Y ${style.arrow} Z, W`,
        'a world that has all on the left has one on the right; it has a formula if it forces it',
      ],
      ...Object.entries(TERMS).flatMap(([name, [operands, meaning]]) =>
        occurs(name) ? [[style.applied(name, operands), meaning]] : [],
      ),
    ],
    rules: Object.entries(RULES).filter(([name]) => used.has(name)),
  };
}
