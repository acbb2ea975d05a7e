/** Formulas that are a little simpler than a given one, after Spot's ltlgrind. */
import { atomNumber } from '../../generators/random.js';
import { atom, FALSE, type Formula, not, TRUE } from '../formula/formula.js';
import { atomsOf, changeAt, fold, occurrencesOf, operandsOf, substitute, withOperands } from '../formula/traverse.js';
import { printFormula } from '../syntax/print.js';

/** Only parts up to this size are compared with each other, which keeps large formulas cheap. */
const LARGEST_REPEATED_PART = 12;

/** Each has fewer symbols, or as many and fewer atoms or `true`s, so taking them one after another ends. The boldest come first. */
export function* simplerFormulas(formula: Formula): Generator<Formula> {
  const names = atomsOf(formula);
  const fresh = atom(`${names.reduce((longest, name) => (name.length > longest.length ? name : longest), '')}x`);
  const parts = [...occurrencesOf(formula).entries()]
    .filter(([, part]) => part.size > 1)
    .sort((a, b) => b[1].size - a[1].size);
  for (const [position, part] of parts) {
    const leaves = [FALSE, TRUE, ...names.slice(0, 4).map(atom)];
    const lower = operandsOf(part).flatMap(operandsOf);
    const rewritten = part.kind === 'imp' && part.right.kind === 'false' ? [not(part.left)] : [];
    for (const replacement of [...operandsOf(part), ...leaves, ...lower, ...rewritten, ...factored(part)])
      yield changeAt(formula, position, () => replacement);
  }
  const repeated = parts.filter(([, part]) => part.size <= LARGEST_REPEATED_PART);
  for (const [text, part] of new Map(repeated.map(([, each]) => [printFormula(each), each]))) {
    for (const replacement of [fresh, ...operandsOf(part)])
      yield replaceEverywhere(formula, part.size, text, replacement);
  }
  for (const kind of ['not', 'box', 'dia'] as const) yield* withoutTwo(formula, kind);
  for (const [index, name] of names.entries()) {
    for (const replacement of [FALSE, TRUE, ...names.slice(0, index).map(atom)])
      yield substitute(formula, new Map([[name, replacement]]));
  }
  for (const [position, part] of occurrencesOf(formula).entries())
    if (part.kind === 'true') yield changeAt(formula, position, () => FALSE);
}

/** Such as [](A & B) for []A & []B, where neither premise can go. */
function factored(part: Formula): Formula[] {
  const [left, right] = operandsOf(part);
  if (right === undefined || left.kind !== right.kind || !('operand' in left && 'operand' in right)) return [];
  return [withOperands(left, [withOperands(part, [left.operand, right.operand])])];
}

function replaceEverywhere(formula: Formula, size: number, text: string, replacement: Formula): Formula {
  return fold<Formula>(formula, (node, operands) =>
    node.size === size && printFormula(node) === text ? replacement : withOperands(node, operands),
  );
}

const MOST_PAIRED = 12;

/** Connectives that answer each other, such as the boxes in []A -> []B, can go only together. */
function* withoutTwo(formula: Formula, kind: 'not' | 'box' | 'dia'): Generator<Formula> {
  const positions = [...occurrencesOf(formula).entries()]
    .filter(([, part]) => part.kind === kind)
    .map(([position]) => position);
  if (positions.length > MOST_PAIRED) return;
  const strip = (part: Formula): Formula => operandsOf(part)[0];
  for (const [index, later] of positions.entries()) {
    for (const earlier of positions.slice(0, index)) yield changeAt(changeAt(formula, later, strip), earlier, strip);
  }
}

/** The atoms become a, b, c in the order in which they occur, so that like findings look alike. */
export function withPlainAtoms(formula: Formula): Formula {
  return substitute(formula, new Map(atomsOf(formula).map((name, index) => [name, atomNumber(index)])));
}
