/** Terms of SMT-LIB. Of a proof, only whole numbers and the names of variables ever reach them. */
import { Rejection } from '../kernel/rejection.js';
import type { Law } from './proof.js';

export type Term = string;

/** A label's kind and birth, or a layer's phase and round. */
export type Pair = readonly [Term, Term];

export function ensure(condition: boolean, problem: string): asserts condition {
  if (!condition) throw new Rejection(problem);
}

export function int(value: number): Term {
  ensure(Number.isSafeInteger(value), 'a number is not whole');
  return value < 0 ? `(- ${-value})` : `${value}`;
}

/** Z3 gets a term as a copy on its own stack, which has 20 MiB and is not guarded. */
const MAX_TERM_LENGTH = 4_000_000;

export function call(name: string, ...terms: (Term | Pair)[]): Term {
  const parts = terms.flat();
  ensure(parts.reduce((sum, part) => sum + part.length, 0) <= MAX_TERM_LENGTH, 'a sentence is too long for the solver');
  return `(${name} ${parts.join(' ')})`;
}

export const and = (...terms: Term[]): Term => (terms.length < 2 ? (terms[0] ?? 'true') : call('and', ...terms));
export const or = (...terms: Term[]): Term => (terms.length < 2 ? (terms[0] ?? 'false') : call('or', ...terms));
export const not = (term: Term): Term => call('not', term);
export const implies = (premise: Term, conclusion: Term): Term => call('=>', premise, conclusion);
export const equal = (one: Term, other: Term): Term => call('=', one, other);
export const ite = (test: Term, yes: Term, no: Term): Term => call('ite', test, yes, no);
export const same = (x: Pair, y: Pair): Term => and(equal(x[0], y[0]), equal(x[1], y[1]));

const parameters = (names: readonly Term[]): string => `(${names.map((name) => `(${name} Int)`).join(' ')})`;

export const define = (name: string, variables: readonly Term[], sort: 'Int' | 'Bool', body: Term): string =>
  `(define-fun ${name} ${parameters(variables)} ${sort} ${body})`;

/** Labels that are worth trying for a variable, given one that it should lie near. */
export type Hints = (near: Pair) => readonly Pair[];

const scope = { depth: 0, hints: ((): Pair[] => []) as Hints };

export function useHints(hints: Hints): void {
  scope.hints = hints;
}

/**
 * A quantifier over labels or layers. Its variables carry the depth of nesting, so none is ever captured. With `near`,
 * some instances are written out beside it. That changes nothing in its meaning, and spares the solver its hardest work.
 */
function quantifier(
  word: string,
  join: typeof and,
): (names: string, body: (...bound: Pair[]) => Term, near?: Pair) => Term {
  return (names, body, near) => {
    const bound = names.split(' ').map((name): Pair => [`${name}${scope.depth}.k`, `${name}${scope.depth}.b`]);
    const instances = near === undefined ? [] : scope.hints(near).map((hint) => body(hint));
    scope.depth++;
    try {
      return join(...instances, `(${word} ${parameters(bound.flat())} ${body(...bound)})`);
    } finally {
      scope.depth--;
    }
  };
}
export const all = quantifier('forall', and);
export const some = quantifier('exists', or);

export function termOfLaw(law: Law, variables: readonly string[], leaf: (value: number) => Term): Term {
  if (typeof law === 'number') return leaf(law);
  const variable = (name: string): Term => {
    ensure(variables.includes(name), 'a law tests a variable that it does not have');
    return name;
  };
  const [test, yes, no] = law;
  const condition =
    test[1] === '-'
      ? call('<=', call('-', variable(test[0]), variable(test[2])), int(test[3]))
      : call(test[1] === '=' ? '=' : '<=', variable(test[0]), int(test[2]));
  return ite(condition, termOfLaw(yes, variables, leaf), termOfLaw(no, variables, leaf));
}
