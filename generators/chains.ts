/**
 * Invalid by construction: there is a path of n steps, and no longer one. The labels on it look alike, so a rule that
 * closes a loop among them makes the path too long. One that waits for more repetitions needs only a longer chain.
 */
import { and, atom, box, dia, FALSE, type Formula, imp, not, TRUE } from '../src/formula/formula.js';
import { requires, type ShownFor, STRONGEST_LOGIC } from '../src/formula/logic.js';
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
  /** Where R is reflexive, a step counts only if the mark changes, so there must be two that exclude each other. */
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

/** The member of the family `long-chain`. Its marks alternate, so it is invalid in both logics. */
export function longChain(steps: number): Formula {
  const marks = [atom('p1'), atom('p2')];
  return chainFormula({ marks, end: atom('q'), isLifted: true, isBoundedByBoxes: false, isBoundedLate: true }, steps);
}

/** The shortest chain has one step, and its bound two. */
export const CHAINS_LEAST_DEPTH = 2;

export const chains: Generator = (random, { atoms, size, modalDepth = Infinity, logic = STRONGEST_LOGIC }) => {
  const alternating = [atomNumber(atoms - 1), atoms > 1 ? atomNumber(atoms - 2) : not(atomNumber(0))];
  const chain = {
    marks: requires(logic, 'reflexive')
      ? alternating
      : random.pick([[TRUE], [TRUE], alternating.slice(0, 1), alternating]),
    end: random.chance(0.8) ? atomNumber(0) : TRUE,
    isLifted: random.chance(0.8),
    isBoundedByBoxes: random.chance(0.5),
    isBoundedLate: random.chance(0.7),
  };
  // The end's atom may be a mark too. Then it must be the last step's, or a world would bear both marks.
  const at = (steps: number): Formula =>
    chainFormula(
      chain.marks.length > 1 && chain.end !== TRUE && atoms < 3
        ? { ...chain, end: chain.marks[(steps - 1) % 2] }
        : chain,
      steps,
    );
  const symbolsPerStep = (at(3).size - at(1).size) / 2;
  const fitting = 1 + Math.floor((size - at(1).size) / symbolsPerStep);
  const formula = at(random.between(1, Math.max(1, Math.min(fitting, modalDepth - 1))));
  // An edge that leads back would make the path longer.
  return { formula, expected: 'invalid' satisfies ShownFor<'reflexive' | 'transitive'> };
};
