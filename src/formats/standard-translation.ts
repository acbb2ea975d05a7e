/**
 * The standard translation: first-order sentences that are jointly unsatisfiable with the negated goal exactly if the
 * formula is valid. Worlds are the individuals, and each atom is a predicate.
 */

import type { Formula } from '../formula/formula.js';
import { entriesInOrder, type Problem, requires } from '../formula/logic.js';
import { atomsOf } from '../formula/traverse.js';

/** A first-order language's way of writing things. `quantify` gives what stands before and after the body. */
export interface FirstOrderSyntax {
  readonly constant: (value: boolean) => string;
  readonly apply: (predicate: string, ...variables: string[]) => string;
  readonly connect: (kind: 'and' | 'or' | 'imp' | 'iff') => readonly [before: string, between: string, after: string];
  readonly negate: readonly [before: string, after: string];
  readonly quantify: (kind: 'all' | 'some', ...variables: string[]) => readonly [before: string, after: string];
}

export interface Translation {
  /** The unary predicates. The binary ones are `le` and `r`. */
  readonly predicates: readonly string[];
  readonly axioms: readonly (readonly [name: string, sentence: string])[];
  readonly goal: string;
}

/** Text, or a formula that is still to be translated at the world with this number. */
type PendingText = string | readonly [Formula, number];

export function standardTranslation({ formula, logic }: Problem, syntax: FirstOrderSyntax): Translation {
  const predicates = atomsOf(formula).map(predicateOf);
  const { apply } = syntax;
  const join = (kind: 'and' | 'imp', left: string, right: string): string =>
    connected(syntax, kind, left, right).join('');
  const bind = (kind: 'all' | 'some', variables: string[], body: string): string =>
    syntax.quantify(kind, ...variables).join(body);
  const rule = (first: string, second: string, conclusion: string): string =>
    bind('all', ['X', 'Y', 'Z'], join('imp', join('and', first, second), conclusion));
  const some = (first: string, second: string): string => bind('some', ['U'], join('and', first, second));
  const le = (from: string, to: string): string => apply('le', from, to);
  const r = (from: string, to: string): string => apply('r', from, to);

  const axioms = entriesInOrder<[string, string] | undefined>(logic, {
    leReflexive: ['le_reflexive', bind('all', ['X'], le('X', 'X'))],
    leTransitive: ['le_transitive', rule(le('X', 'Y'), le('Y', 'Z'), le('X', 'Z'))],
    transitive: ['r_transitive', rule(r('X', 'Y'), r('Y', 'Z'), r('X', 'Z'))],
    forward: ['forward', rule(r('X', 'Y'), le('X', 'Z'), some(r('Z', 'U'), le('Y', 'U')))],
    backward: ['backward', rule(r('X', 'Y'), le('Y', 'Z'), some(le('X', 'U'), r('U', 'Z')))],
    reflexive: ['r_reflexive', bind('all', ['X'], r('X', 'X'))],
    // What reflexivity implies is not stated again.
    serial: requires(logic, 'reflexive')
      ? undefined
      : ['r_serial', bind('all', ['X'], bind('some', ['Y'], r('X', 'Y')))],
    symmetric: ['r_symmetric', bind('all', ['X', 'Y'], join('imp', r('X', 'Y'), r('Y', 'X')))],
    euclidean: ['r_euclidean', rule(r('X', 'Y'), r('X', 'Z'), r('Y', 'Z'))],
  }).filter((axiom) => axiom !== undefined);
  for (const predicate of predicates) {
    const step = join('imp', join('and', le('X', 'Y'), apply(predicate, 'X')), apply(predicate, 'Y'));
    axioms.push([`monotone_${predicate}`, bind('all', ['X', 'Y'], step)]);
  }
  return { predicates, axioms, goal: bind('all', ['W0'], forcing(formula, syntax)) };
}

/** A name that every prover takes. Distinct atoms get distinct names, and none is `le` or `r`. */
function predicateOf(atom: string): string {
  return `p_${atom.replace(/[^A-Za-z\d]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`;
}

function connected<T>(syntax: FirstOrderSyntax, kind: 'and' | 'or' | 'imp' | 'iff', left: T, right: T): (T | string)[] {
  const [before, between, after] = syntax.connect(kind);
  return [before, left, between, right, after];
}

function forcing(formula: Formula, syntax: FirstOrderSyntax): string {
  const texts: string[] = [];
  for (const pending: PendingText[] = [[formula, 0]]; pending.length > 0; ) {
    const piece = pending.pop() as PendingText;
    if (typeof piece === 'string') texts.push(piece);
    else pending.push(...piecesOf(piece[0], piece[1], syntax).reverse());
  }
  return texts.join('');
}

function piecesOf(formula: Formula, world: number, syntax: FirstOrderSyntax): PendingText[] {
  const along = (kind: 'all' | 'some', relation: string, from: number, body: PendingText[]): PendingText[] => {
    const [before, after] = syntax.quantify(kind, `W${from + 1}`);
    const edge = syntax.apply(relation, `W${from}`, `W${from + 1}`);
    const [open, between, close] = syntax.connect(kind === 'all' ? 'imp' : 'and');
    return [before, open, edge, between, ...body, close, after];
  };
  switch (formula.kind) {
    case 'atom':
      return [syntax.apply(predicateOf(formula.name), `W${world}`)];
    case 'true':
    case 'false':
      return [syntax.constant(formula.kind === 'true')];
    case 'and':
    case 'or':
      return connected<PendingText>(syntax, formula.kind, [formula.left, world], [formula.right, world]);
    case 'imp':
    case 'iff':
      return along(
        'all',
        'le',
        world,
        connected<PendingText>(syntax, formula.kind, [formula.left, world + 1], [formula.right, world + 1]),
      );
    case 'not':
      return along('all', 'le', world, [syntax.negate[0], [formula.operand, world + 1], syntax.negate[1]]);
    case 'box':
      return along('all', 'le', world, along('all', 'r', world + 1, [[formula.operand, world + 2]]));
    case 'dia':
      return along('some', 'r', world, [[formula.operand, world + 1]]);
  }
}
