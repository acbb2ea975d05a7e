/** One file that Rocq checks by itself: the definitions, the checkers that it needs, certificates, and theorems. */
import type { ResultLine } from '../../formats/result-line.js';
import { InputError } from '../../formula/input-error.js';
import { parsePrinted } from '../../syntax/parse.js';
import { counted, shortened } from '../text-table.js';
import { warningAbout } from './limits.js';
import { joinedModules } from './modules.js';
import { statementOf } from './statement.js';
import { countermodelTerm, proofTerm } from './terms.js';
import { inert } from './text.js';

export const NO_THEOREM = 'there is no verdict, and so no file for Rocq';

const OLD_SPELLINGS = `(* So that Coq 8.16 reads this file too, it has some spellings that Rocq 9 calls deprecated. *)
Set Warnings "-deprecated".`;

/** Of a name or a formula in a comment. */
const LONGEST_REMARK = 1000;

/** The module of each checker, and its theorem of soundness. */
const CHECKERS = {
  countermodel: ['Countermodel', 'countermodel_sound'],
  lemmas: ['LemmaProof', 'lemma_proof_sound'],
  labelled: ['LabelledProof', 'labelled_proof_sound'],
} as const;

interface Theorem {
  readonly remarks: readonly string[];
  readonly statement: string;
  readonly tactic: string;
}

export class RocqFile {
  /** A string says why something has no theorem. */
  readonly #entries: (Theorem | string)[] = [];
  /** From a term to its name, so that logics can share a countermodel. */
  readonly #definitions = new Map<string, string>();
  readonly #checkers = new Set<string>();
  readonly #warnings = new Set<string>();

  get hasTheorem(): boolean {
    return this.#checkers.size > 0;
  }

  /**
   * The result has its certificate, unless it is unknown. `assumptions` counts those that its formula has in it.
   * Gives a warning if there is no theorem, or if it may be too much for coqc. The file says so too.
   */
  add(result: ResultLine, assumptions = 0): string | undefined {
    const { name, logic, verdict, reason, countermodel, proof } = result;
    if (verdict === 'unknown') {
      const why = `${name} is unknown in ${logic.toUpperCase()}${reason ? `: ${reason}` : ''}`;
      this.leaveOut(why);
      return why;
    }
    const formula = parsePrinted(result.formula);
    const naming = (term: string): string => this.#define(term);
    const [checker, soundness] =
      CHECKERS[proof === undefined ? 'countermodel' : proof.system === 'lemmas' ? 'lemmas' : 'labelled'];
    const term =
      proof === undefined ? countermodel && countermodelTerm(countermodel, naming) : proofTerm(proof, naming);
    if (term === undefined) throw new Error(`${name} has no certificate`);
    this.#checkers.add(checker);
    this.#entries.push({
      remarks: remarksOn(result, assumptions),
      statement: statementOf({ formula, logic }, verdict),
      tactic: `Verdict.certify ${checker}.${soundness} Certificates.${naming(term)}`,
    });
    const danger = warningAbout(formula);
    if (danger === undefined) return undefined;
    const warning = `${name} ${danger}`;
    const isNew = !this.#warnings.has(warning);
    this.#warnings.add(warning);
    return isNew ? warning : undefined;
  }

  /** Notes that a part of the input has no theorem. */
  leaveOut(why: string): void {
    this.#entries.push(why);
  }

  /** Throws an `InputError` if there is no theorem, as Rocq would accept such a file too. */
  text(): string {
    if (!this.hasTheorem) throw new InputError(NO_THEOREM);
    const { libraries, logic, others } = joinedModules([...[...this.#checkers].sort(), 'Unpack', 'Verdict']);
    const definitions = [...this.#definitions].map(([term, name]) => `Definition ${name} := ${term}.`);
    return [
      this.#heading(),
      OLD_SPELLINGS,
      libraries,
      title('Part 1. The definitions'),
      logic,
      title('Part 2. Checkers, and proofs that they are sound'),
      others,
      title('Part 3. Certificates'),
      ['Module Certificates.', 'Import String Logic Unpack.', ...definitions, 'End Certificates.'].join('\n'),
      title('Part 4. What is proved'),
      'Import String Logic.\nOpen Scope string_scope.',
      ...this.#theorems(),
      'Print Assumptions verdict.',
    ].join('\n\n');
  }

  #define(term: string): string {
    if (!this.#definitions.has(term)) this.#definitions.set(term, `data_${this.#definitions.size + 1}`);
    return this.#definitions.get(term) as string;
  }

  #heading(): string {
    const omitted = this.#entries.filter((entry) => typeof entry === 'string').length;
    const theorems = this.#entries.length - omitted;
    return comment([
      `Written by birel, with ${counted(theorems, 'theorem')}. To check it, save it as Verdicts.v.`,
      'Under Rocq 9, run: rocq compile Verdicts.v',
      'Under Coq 8, run: coqc Verdicts.v',
      'Read part 1, which defines formulas, models and validity, and part 4, at the end, which states what is proved.',
      'Rocq checks parts 2 and 3, and then prints the axioms on which the last theorem rests:',
      'none for a countermodel, and at most the excluded middle, classic, for a proof.',
      ...(omitted > 0 ? ['Some of what was asked has no theorem. Part 4 says why.'] : []),
      ...[...this.#warnings].map((warning) => `Warning: ${warning}.`),
    ]);
  }

  #theorems(): string[] {
    const last = this.#entries.findLastIndex((entry) => typeof entry !== 'string');
    let count = 0;
    return this.#entries.map((entry, at) => {
      if (typeof entry === 'string') return comment([`No theorem: ${entry}`]);
      const name = at === last ? 'verdict' : `verdict_${++count}`;
      return `${comment(entry.remarks)}\nTheorem ${name} :\n${entry.statement}.\nProof. ${entry.tactic}. Qed.`;
    });
  }
}

function remarksOn(result: ResultLine, assumptions: number): string[] {
  const { name, logic, verdict, original, negated, countermodel, proof } = result;
  const grounds = proof
    ? `a proof of ${counted(proof.steps.length, 'step')}`
    : `a countermodel of ${counted(countermodel?.worlds ?? 0, 'world')}`;
  return [
    `${name}: ${verdict} in ${logic.toUpperCase()}, by ${grounds}.`,
    ...(negated ? ["The file asks whether its formula is satisfiable, so birel decided that formula's negation."] : []),
    ...(assumptions > 0
      ? [
          `The question has ${counted(assumptions, 'global assumption')}, which birel made the antecedent of an implication.`,
        ]
      : []),
    ...(original === undefined ? [] : [`What is stated is the negative translation of ${original}`]),
  ];
}

/** Any line may hold users' text. */
function comment(lines: readonly string[]): string {
  return `(* ${lines.map((line) => inert(shortened(line, LONGEST_REMARK))).join('\n   ')} *)`;
}

function title(text: string): string {
  return `(** * ${text} *)`;
}
