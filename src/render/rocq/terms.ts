/**
 * Formulas and certificates as terms of the types in rocq/Kernel/Certificate.v, for a file that imports Export/Unpack.v.
 * They carry a forged certificate as faithfully as a true one, if its literals are integers and its other numbers natural.
 */
import type { Formula } from '../../formula/formula.js';
import { LOGICS } from '../../formula/logic.js';
import type { FormulaRow } from '../../formula/table.js';
import { fold } from '../../formula/traverse.js';
import type { Proof } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { LABELLED_RULES, LABELLED_SYSTEMS, type LabelledProof } from '../../kernel/labelled-proof.js';
import { LEMMA_RULES, type LemmaProof } from '../../kernel/lemma-proof.js';
import type { Term } from '../../kernel/lemma-terms.js';
import type { Pair } from '../../kernel/relation.js';
import { type Naming, Packer } from './packer.js';
import { rocqString } from './text.js';

const CONSTRUCTORS: Readonly<Record<Formula['kind'], string>> = {
  atom: 'TAtom',
  false: 'TBot',
  true: 'TTop',
  not: 'TNot',
  box: 'TBox',
  dia: 'TDia',
  and: 'TAnd',
  or: 'TOr',
  imp: 'TImp',
  iff: 'TIff',
};

// In the order of their readers.
const ROW_KINDS: readonly FormulaRow[0][] = ['false', 'atom', 'and', 'or', 'imp', 'box', 'dia'];
const TERM_KINDS: readonly Term[0][] = ['formula', 'next', 'prev', 'all'];

const inPlace: Naming = (term) => term;

/** A `tree`. */
export function treeTerm(formula: Formula): string {
  return fold<string>(formula, (node, operands) => {
    const parts = node.kind === 'atom' ? [`${rocqString(node.name)}%string`] : operands;
    return parts.length === 0 ? CONSTRUCTORS[node.kind] : `(${CONSTRUCTORS[node.kind]} ${parts.join(' ')})`;
  });
}

/** A `countermodel`. */
export function countermodelTerm({ worlds, root, le, r, valuation }: Countermodel, naming: Naming = inPlace): string {
  const packer = new Packer();
  packer.number(worlds);
  packer.number(root);
  writePairs(packer, le);
  writePairs(packer, r);
  packer.list(Object.entries(valuation), ([name, where]) => {
    packer.atom(name);
    writeWorlds(packer, where);
  });
  return packer.term('read_countermodel', naming);
}

/** A `lemma_proof` or a `labelled_proof`. */
export function proofTerm(proof: Proof, naming: Naming = inPlace): string {
  const packer = new Packer();
  packer.list(proof.formulas, ([kind, ...parts]) => {
    packer.choice(ROW_KINDS, kind);
    for (const part of parts) typeof part === 'string' ? packer.atom(part) : packer.number(part);
  });
  packer.number(proof.goal);
  if (proof.system === 'lemmas') {
    writeLemmas(packer, proof);
    return packer.term(`(read_lemma_proof ${proof.logic.toUpperCase()} ${proof.classical})`, naming);
  }
  writeLabelledSteps(packer, proof);
  const [logic] = LOGICS.filter((name) => LABELLED_SYSTEMS[name] === proof.system);
  return packer.term(`(read_labelled_proof ${logic.toUpperCase()})`, naming);
}

function writeLemmas(packer: Packer, { terms, steps }: LemmaProof): void {
  packer.list(terms, ([kind, ...parts]) => {
    packer.choice(TERM_KINDS, kind);
    if (kind === 'formula') packer.number(parts[0]);
    else if (kind === 'all') packer.literals(parts);
    else packer.literal(parts[0]);
  });
  packer.list(steps, ([rule, clause, premises]) => {
    packer.choice(LEMMA_RULES, rule);
    packer.literals(clause);
    packer.numbers(premises);
  });
}

function writeLabelledSteps(packer: Packer, { steps }: LabelledProof): void {
  packer.list(steps, ({ rule, labels, formula }) => {
    packer.choice(LABELLED_RULES, rule);
    packer.numbers(labels);
    packer.numbers(formula === undefined ? [] : [formula]);
  });
}

function writePairs(packer: Packer, pairs: readonly Pair[]): void {
  packer.list(
    stretches(pairs, ([x], [next]) => next === x),
    (row) => {
      packer.number(row[0][0]);
      writeWorlds(
        packer,
        row.map(([, y]) => y),
      );
    },
  );
}

function writeWorlds(packer: Packer, worlds: readonly number[]): void {
  packer.list(
    stretches(worlds, (world, next) => next - world === 1),
    (range) => {
      packer.number(range[0]);
      packer.number(range.length);
    },
  );
}

/** The items in their order, cut between any two that do not belong together. */
function stretches<T>(items: readonly T[], belong: (item: T, next: T) => boolean): T[][] {
  const found: T[][] = [];
  items.forEach((item, at) => {
    if (at > 0 && belong(items[at - 1], item)) found[found.length - 1].push(item);
    else found.push([item]);
  });
  return found;
}
