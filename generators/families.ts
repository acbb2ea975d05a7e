/** Scalable families, written from their definitions. Each knows its verdict in every logic, for every n from 1. */

import {
  and,
  atom,
  box,
  conjunction,
  dia,
  disjunction,
  FALSE,
  type Formula,
  iff,
  imp,
  not,
  or,
  TRUE,
} from '../src/formula/formula.js';
import { type Logic, requires, type ShownFor, type Verdict } from '../src/formula/logic.js';
import { hasEdgesBack, longChain, longChainVerdict } from './chains.js';

export interface Family {
  /** In IS4 and IK4 and, unless there is `verdictIn`, in every logic. */
  readonly expected: Verdict;
  readonly verdictIn?: (logic: Logic, n: number) => Verdict;
  /** The largest n that stays well within the limits on formulas. */
  readonly largest: number;
  readonly member: (n: number) => Formula;
}

const upTo = (n: number): number[] => Array.from({ length: n }, (_, index) => index + 1);
const p = (...indices: number[]): Formula => atom(`p${indices.join('_')}`);
const times = (n: number, modality: (operand: Formula) => Formula, formula: Formula): Formula =>
  upTo(n).reduce((inner) => modality(inner), formula);

/** Each of n + 1 pigeons is in one of n holes. */
const housed = (n: number): Formula =>
  conjunction(upTo(n + 1).map((pigeon) => disjunction(upTo(n).map((hole) => p(pigeon, hole)))));
/** Two of them share a hole. */
const crowded = (n: number): Formula =>
  disjunction(
    upTo(n).map((hole) =>
      disjunction(upTo(n + 1).flatMap((one) => upTo(one - 1).map((other) => and(p(other, hole), p(one, hole))))),
    ),
  );

/** De Bruijn's ring: if any two neighbours agree, everything holds. */
function ring(length: number): { premises: Formula; everything: Formula } {
  const everything = conjunction(upTo(length).map((index) => p(index)));
  return {
    premises: conjunction(upTo(length).map((index) => imp(iff(p(index), p((index % length) + 1)), everything))),
    everything,
  };
}

/** For a family whose countermodels need an R that a further condition may rule out. */
const INVALID_BY_FRAME = 'invalid' satisfies ShownFor<
  'serial' | 'reflexive' | 'symmetric' | 'transitive' | 'euclidean'
>;

export const FAMILIES = {
  pigeonhole: { expected: 'valid', largest: 60, member: (n) => imp(housed(n), crowded(n)) },

  /** A ring of odd length has two neighbours that agree, and that is enough even intuitionistically. */
  'de-bruijn': {
    expected: 'valid',
    largest: 200,
    member: (n) => {
      const { premises, everything } = ring(2 * n + 1);
      return imp(premises, everything);
    },
  },

  /** A ring of even length can alternate. The excluded middle in the conclusion makes it classically valid. */
  'de-bruijn-even': {
    expected: 'invalid',
    largest: 200,
    member: (n) => {
      const { premises, everything } = ring(2 * n);
      return imp(premises, or(everything, or(p(0), not(p(0)))));
    },
  },

  /** A left-nested chain of equivalences, and its mirror image. */
  equivalences: {
    expected: 'valid',
    largest: 10_000,
    member: (n) => {
      const atoms = upTo(n).map((index) => p(index));
      return iff(
        atoms.reduce(iff),
        atoms.reduce((inner, next) => iff(next, inner)),
      );
    },
  },

  /** Kurucz's formula is n = 2. One reflexive world with every q refutes it. */
  'kurucz-wide': {
    expected: 'invalid',
    largest: 10_000,
    member: (n) => {
      const fork = box(imp(atom('a'), conjunction(upTo(n).map((index) => dia(p(index))))));
      return imp(conjunction([fork, ...upTo(n).map((index) => box(not(not(atom(`q${index}`)))))]), FALSE);
    },
  },

  /** n possibilities that exclude each other: a smallest countermodel has exactly n worlds. */
  fan: {
    expected: INVALID_BY_FRAME,
    largest: 300,
    member: (n) =>
      not(
        conjunction(
          upTo(n).map((index) => dia(conjunction([p(index), ...upTo(index - 1).map((other) => not(p(other)))]))),
        ),
      ),
  },

  /**
   * Each of n levels forks on an atom and remembers the choice, after Halpern and Moses: under transitivity, 2^n worlds
   * at least. If both sides of a fork see the world that they came from, their choices clash there.
   */
  'binary-tree': {
    expected: 'invalid',
    verdictIn: (logic) => (hasEdgesBack(logic) ? 'valid' : 'invalid'),
    largest: 5000,
    member: (n) => {
      const level = (depth: number): Formula => atom(`d${depth}`);
      const side = (depth: number, choice: Formula): Formula => dia(and(level(depth), box(choice)));
      const fork = (depth: number): Formula =>
        box(imp(level(depth - 1), and(side(depth, p(depth)), side(depth, not(p(depth))))));
      return imp(conjunction([dia(level(0)), ...upTo(n).map(fork)]), FALSE);
    },
  },

  /** Needs transitivity n times. */
  'diamond-chain': {
    expected: 'valid',
    verdictIn: (logic) => (requires(logic, 'transitive') ? 'valid' : INVALID_BY_FRAME),
    largest: 10_000,
    member: (n) =>
      imp(conjunction([dia(p(0)), ...upTo(n).map((index) => box(imp(p(index - 1), dia(p(index)))))]), dia(p(n))),
  },

  /** Fischer Servi's axiom at depth n, which needs backward confluence n - 1 times. */
  'fischer-servi': {
    expected: 'valid',
    largest: 10_000,
    member: (n) => imp(imp(times(n, dia, p(1)), times(n, box, p(2))), times(n, box, imp(p(1), p(2)))),
  },

  /** Classically valid, so no countermodel has a discrete ≤. */
  'double-negation-shift': {
    expected: INVALID_BY_FRAME,
    largest: 10_000,
    member: (n) => imp(times(n, box, not(not(p(1)))), not(not(times(n, box, p(1))))),
  },

  /** A path of n steps, and none longer: a countermodel has no loop along it. */
  'long-chain': { expected: 'invalid', verdictIn: longChainVerdict, largest: 2000, member: longChain },

  'modal-pigeonhole': {
    expected: 'valid',
    largest: 60,
    member: (n) => imp(and(box(housed(n)), dia(TRUE)), dia(crowded(n))),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export function familyVerdict(name: FamilyName, n: number, logic: Logic): Verdict {
  const { expected, verdictIn }: Family = FAMILIES[name];
  return verdictIn?.(logic, n) ?? expected;
}
