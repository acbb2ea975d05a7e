/** What the signs and rules of a lemma proof mean. */
import { type ByCondition, conditionsOf } from '../../formula/logic.js';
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

/** What each condition on R means, and the rules that may rest on it. */
const CONDITIONS: ByCondition<readonly [meaning: string, ...rules: string[]]> = {
  serial: ['every world sees some world, so start gives it next(all())', 'start'],
  reflexive: ['every world sees itself, so by start X gives next(X) and prev(X)', 'start'],
  symmetric: ['a world is seen by just those that it sees, so next and prev say the same', 'next', 'prev'],
  transitive: ['a world sees whatever is seen by one that it sees', 'next', 'prev'],
  euclidean: ['the worlds that one world sees all see each other, so each has its next(X) too', 'next', 'prev'],
};

/** Only what occurs. Each entry is a sign in the style's notation, or the name of a rule or a condition, and its meaning. */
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
  const truth = style.applied('all', '');
  const hasTruth = texts.some((text) => text.includes(truth));
  const conditions = conditionsOf(logic).flatMap((condition) => {
    const [meaning, ...rules] = CONDITIONS[condition];
    const mayBeUsed = rules.some((rule) => used.has(rule)) && (condition !== 'serial' || hasTruth);
    return mayBeUsed ? [[condition, meaning]] : [];
  });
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
      ...(hasTruth ? [[truth, 'every world has it']] : []),
    ],
    rules: [...Object.entries(RULES).filter(([name]) => used.has(name)), ...conditions],
  };
}
