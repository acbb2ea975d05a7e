/**
 * Certificates as terms of the types in rocq/Kernel/Certificate.v, for a file that imports Export/Unpack.v.
 * They carry a forged certificate as faithfully as a true one, if its literals are integers and its other numbers natural.
 */
import { LOGICS } from '../../formula/logic.js';
import type { FormulaRow } from '../../formula/table.js';
import type { Proof } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { LABELLED_RULES, LABELLED_SYSTEMS, type LabelledProof } from '../../kernel/labelled-proof.js';
import { LEMMA_RULES, type LemmaProof } from '../../kernel/lemma-proof.js';
import type { Term } from '../../kernel/lemma-terms.js';
import type { Pair } from '../../kernel/relation.js';
import { DataWriter, type Naming } from './data-writer.js';

// In the order of their readers.
const ROW_KINDS: readonly FormulaRow[0][] = ['false', 'atom', 'and', 'or', 'imp', 'box', 'dia'];
const TERM_KINDS: readonly Term[0][] = ['formula', 'next', 'prev', 'all'];

const inPlace: Naming = (term) => term;

/** A `countermodel`. */
export function countermodelTerm({ worlds, root, le, r, valuation }: Countermodel, naming: Naming = inPlace): string {
  const writer = new DataWriter();
  writer.number(worlds);
  writer.number(root);
  writePairs(writer, le);
  writePairs(writer, r);
  writer.list(Object.entries(valuation), ([name, where]) => {
    writer.atom(name);
    writeWorlds(writer, where);
  });
  return writer.term('read_countermodel', naming);
}

/** A `lemma_proof` or a `labelled_proof`. */
export function proofTerm(proof: Proof, naming: Naming = inPlace): string {
  const writer = new DataWriter();
  writer.list(proof.formulas, ([kind, ...parts]) => {
    writer.choice(ROW_KINDS, kind);
    for (const part of parts) typeof part === 'string' ? writer.atom(part) : writer.number(part);
  });
  writer.number(proof.goal);
  if (proof.system === 'lemmas') {
    writeLemmas(writer, proof);
    return writer.term(`(read_lemma_proof ${proof.logic.toUpperCase()} ${proof.classical})`, naming);
  }
  writeLabelledSteps(writer, proof);
  const [logic] = LOGICS.filter((name) => LABELLED_SYSTEMS[name] === proof.system);
  return writer.term(`(read_labelled_proof ${logic.toUpperCase()})`, naming);
}

function writeLemmas(writer: DataWriter, { terms, steps }: LemmaProof): void {
  writer.list(terms, ([kind, ...parts]) => {
    writer.choice(TERM_KINDS, kind);
    if (kind === 'formula') writer.number(parts[0]);
    else if (kind === 'all') writer.literals(parts);
    else writer.literal(parts[0]);
  });
  writer.list(steps, ([rule, clause, premises]) => {
    writer.choice(LEMMA_RULES, rule);
    writer.literals(clause);
    writer.numbers(premises);
  });
}

function writeLabelledSteps(writer: DataWriter, { steps }: LabelledProof): void {
  writer.list(steps, ({ rule, labels, formula }) => {
    writer.choice(LABELLED_RULES, rule);
    writer.numbers(labels);
    writer.numbers(formula === undefined ? [] : [formula]);
  });
}

function writePairs(writer: DataWriter, pairs: readonly Pair[]): void {
  writer.list(
    stretches(pairs, ([x], [next]) => next === x),
    (row) => {
      writer.number(row[0][0]);
      writeWorlds(
        writer,
        row.map(([, y]) => y),
      );
    },
  );
}

function writeWorlds(writer: DataWriter, worlds: readonly number[]): void {
  writer.list(
    stretches(worlds, (world, next) => next - world === 1),
    (range) => {
      writer.number(range[0]);
      writer.number(range.length);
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
