/**
 * A countermodel has a path of n steps, and no longer one. The labels on it look alike, so a rule that closes a loop
 * among them makes the path too long. One that waits for more repetitions needs only a longer chain. Where the frame
 * conditions close such a loop themselves, the formula is valid.
 */
import { and, atom, box, dia, FALSE, type Formula, imp, not, TRUE } from '../src/formula/formula.js';
import {
  type Logic,
  liesWithin,
  requires,
  type ShownFor,
  STRONGEST_LOGIC,
  type Verdict,
} from '../src/formula/logic.js';
import type { Generator } from './generator.js';
import { atomNumber } from './random.js';

/** What holds after each step of a path. */
type Path = readonly Formula[];

const somePath = (path: Path, end: Formula): Formula =>
  path.reduceRight((rest, mark) => dia(mark === TRUE ? rest : rest === TRUE ? mark : and(mark, rest)), end);
const everyPath = (path: Path, end: Formula): Formula =>
  path.reduceRight((rest, mark) => box(mark === TRUE ? rest : rest === FALSE ? not(mark) : imp(mark, rest)), end);

/** The marks take turns. */
const pathOf = (marks: Path, steps: number): Path =>
  Array.from({ length: steps }, (_, step) => marks[step % marks.length]);

interface Chain {
  /** Beyond IK4 a path can always go on, so a step counts only if the mark changes: two must exclude each other. */
  readonly marks: Path;
  /** Holds at the path's end, if not everywhere. */
  readonly end: Formula;
  /** The path is built by lifting boxes, a step a layer, or by diamonds within one layer. */
  readonly isLifted: boolean;
  readonly isBoundedByBoxes: boolean;
  /** The bound applies only once the end is in sight, so until then the labels carry no count of their depth. */
  readonly isBoundedLate: boolean;
}

function chainFormula({ marks, end, isLifted, isBoundedByBoxes, isBoundedLate }: Chain, steps: number): Formula {
  const [path, longer] = [steps, steps + 1].map((length) => pathOf(marks, length));
  const bound = isBoundedByBoxes ? everyPath(longer, FALSE) : not(somePath(longer, TRUE));
  const noPath = isLifted ? everyPath(path, end === TRUE ? FALSE : not(end)) : not(somePath(path, end));
  return imp(isBoundedLate ? imp(dia(end), bound) : bound, noPath);
}

/** With an edge that leads back, the last step but one can be taken again. That is too long, if the bound applies. */
function chainVerdict({ marks, end, isBoundedLate }: Chain, steps: number, logic: Logic): Verdict {
  const leadsBack = steps > 1 && hasEdgesBack(logic);
  const isBounded = !isBoundedLate || end === TRUE || end === marks[0] || requires(logic, 'transitive');
  return leadsBack && isBounded ? 'valid' : 'invalid';
}

/** Whether a world that has a predecessor is seen by all that it sees. */
export function hasEdgesBack(logic: Logic): boolean {
  const hasThem = requires(logic, 'symmetric') || requires(logic, 'euclidean');
  return hasThem satisfies ShownFor<'serial' | 'reflexive' | 'symmetric' | 'transitive' | 'euclidean'>;
}

const LONG_CHAIN: Chain = {
  marks: [atom('p1'), atom('p2')],
  end: atom('q'),
  isLifted: true,
  isBoundedByBoxes: false,
  isBoundedLate: true,
};

/** The member of the family `long-chain`. */
export function longChain(steps: number): Formula {
  return chainFormula(LONG_CHAIN, steps);
}

export function longChainVerdict(logic: Logic, steps: number): Verdict {
  return chainVerdict(LONG_CHAIN, steps, logic);
}

/** The shortest chain has one step, and its bound two. */
export const CHAINS_LEAST_DEPTH = 2;

export const chains: Generator = (random, { atoms, size, modalDepth = Infinity, logic = STRONGEST_LOGIC }) => {
  const alternating = [atomNumber(atoms - 1), atoms > 1 ? atomNumber(atoms - 2) : not(atomNumber(0))];
  const chain = {
    marks: liesWithin(logic, 'ik4') ? random.pick([[TRUE], [TRUE], alternating.slice(0, 1), alternating]) : alternating,
    end: random.chance(0.8) ? atomNumber(0) : TRUE,
    isLifted: random.chance(0.8),
    isBoundedByBoxes: random.chance(0.5),
    isBoundedLate: random.chance(0.7),
  };
  // The end's atom may be a mark too. Then it must be the last step's, or a world would bear both marks.
  const chainOf = (steps: number): Chain =>
    chain.marks.length > 1 && chain.end !== TRUE && atoms < 3 ? { ...chain, end: chain.marks[(steps - 1) % 2] } : chain;
  const at = (steps: number): Formula => chainFormula(chainOf(steps), steps);
  const symbolsPerStep = (at(3).size - at(1).size) / 2;
  const fitting = 1 + Math.floor((size - at(1).size) / symbolsPerStep);
  const steps = random.between(1, Math.max(1, Math.min(fitting, modalDepth - 1)));
  return { formula: at(steps), expected: chainVerdict(chainOf(steps), steps, logic) };
};
