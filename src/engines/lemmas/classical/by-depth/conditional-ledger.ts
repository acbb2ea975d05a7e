/**
 * The proof as the solver of one depth sees it: in that depth's numbers, and with what is given there taken for fact.
 * Each clause that is derived from such facts holds only where they do, so it enters the proof with that condition.
 */
import type { LemmaRule } from '../../../../kernel/lemma-proof.js';
import { type Literal, negated, variableOf } from '../../../../sat/literal.js';
import type { Logger, StepId } from '../../../../sat/proof-log.js';
import { FIRST_EXTENSION, type Ledger, type Theory } from '../../../theory/theory.js';
import type { Vocabulary } from './vocabulary.js';

const isExtension = (literal: Literal): boolean => variableOf(literal) >= FIRST_EXTENSION;

export class ConditionalLedger implements Ledger, Logger {
  readonly log: Ledger['log'] = {
    rule: (step) => this.theory.log.rule(step),
    clause: (step) =>
      this.theory.log
        .clause(step)
        .filter((literal) => literal !== negated(this.given))
        .map((literal) => this.vocabulary.local(literal)),
  };

  /** `given` is the theory's literal for the facts. */
  constructor(
    private readonly theory: Theory,
    private readonly vocabulary: Vocabulary,
    private readonly given: Literal,
  ) {}

  get bytes(): number {
    return this.theory.bytes;
  }

  add(rule: number, clause: readonly Literal[], premises: readonly StepId[]): StepId {
    return this.theory.log.add(rule, this.#global(clause, [negated(this.given)]), premises);
  }

  note(rule: LemmaRule, clause: readonly Literal[], premises?: readonly StepId[]): StepId {
    return this.theory.note(rule, this.#global(clause, rule === 'units' ? [negated(this.given)] : []), premises);
  }

  extension(parts: readonly Literal[]): Literal {
    return this.theory.extension(this.#global(parts, []));
  }

  #global(literals: readonly Literal[], into: Literal[]): Literal[] {
    for (const literal of literals) into.push(isExtension(literal) ? literal : this.vocabulary.global(literal));
    return into;
  }
}
