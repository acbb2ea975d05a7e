/** Conflict analysis: walks the reasons on the trail to find a clause, and the premises that prove it. */
import { NO_BYTES, NO_WORDS, withRoom } from '../support/typed-arrays.js';
import { type ClauseRef, type ClauseStore, NO_CLAUSE, SIZE, STEP, USED } from './clause-store.js';
import { type Literal, NO_LITERAL } from './literal.js';
import { type Logger, PROPAGATION, type StepId } from './proof-log.js';
import type { Trail } from './trail.js';

const SEEN = 1;
const IMPLIED = 2;
const NOT_IMPLIED = 3;
const DEEPEST_MINIMISATION = 100;

export interface Learned {
  /** The asserting literal first, then one of the next highest level. */
  readonly literals: Literal[];
  readonly step: StepId;
  readonly glue: number;
  /** The variables that the conflict went through. */
  readonly involved: number[];
}

export class Analysis {
  readonly #trail: Trail;
  readonly #clauses: ClauseStore;
  readonly #log: Logger;
  /** For each variable that is fixed at level 0, the step that says so. */
  #unitSteps = NO_WORDS;
  #unitsLogged = 0;
  #marks = NO_BYTES;
  readonly #marked: number[] = [];

  constructor(trail: Trail, clauses: ClauseStore, log: Logger) {
    this.#trail = trail;
    this.#clauses = clauses;
    this.#log = log;
  }

  makeRoom(variables: number): void {
    this.#marks = withRoom(this.#marks, variables);
    this.#unitSteps = withRoom(this.#unitSteps, variables);
  }

  /** Logs a unit clause for each new literal of level 0, after which its reason is not needed. */
  logUnits(): void {
    const { literals, reasons, length } = this.#trail;
    const words = this.#clauses.words;
    for (; this.#unitsLogged < length; this.#unitsLogged++) {
      const unit = literals[this.#unitsLogged];
      const reason = reasons[unit >> 1];
      const premises: StepId[] = [];
      for (let at = reason; at < reason + words[reason + SIZE]; at++) {
        if (words[at] !== unit) premises.push(this.#unitSteps[words[at] >> 1]);
      }
      const step = words[reason + STEP];
      this.#unitSteps[unit >> 1] =
        premises.length === 0 ? step : this.#log.add(PROPAGATION, [unit], [...premises, step]);
    }
  }

  /**
   * The first-UIP clause, without the literals that its others imply (Sörensson and Biere). Many consequences of a few
   * assumptions give way to those assumptions; otherwise they would pile up in every later clause.
   */
  learn(conflict: ClauseRef, assumptions: number): Learned {
    const { levels, level } = this.#trail;
    const uip = this.#firstUip(conflict);
    const involved = this.#marked.slice();
    let levelMask = 0;
    for (let at = 1; at < uip.length; at++) levelMask |= 1 << levels[uip[at] >> 1];
    let literals = uip.filter((literal, at) => at === 0 || !this.#isImplied(literal >> 1, levelMask, 0));
    this.#clearMarks();
    const chosen = literals.filter((literal) => levels[literal >> 1] > assumptions);
    if (level > assumptions && literals.length - chosen.length > 2 * assumptions) literals = chosen;

    for (const literal of literals) this.#mark(literal >> 1, SEEN);
    const assumed: Literal[] = [];
    const premises = this.#premisesOf(conflict, assumed);
    for (const literal of assumed) literals.push(literal ^ 1);
    // The asserting literal alone is of the highest level.
    literals.sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    let glue = 1;
    for (let at = 1; at < literals.length; at++)
      if (levels[literals[at] >> 1] !== levels[literals[at - 1] >> 1]) glue++;
    return { literals, step: this.#log.add(PROPAGATION, literals, premises), glue, involved };
  }

  /** The same true literals, in the order of the trail. Those of level 0 come first, in any order. */
  oldestFirst(literals: readonly Literal[]): Literal[] {
    const { levels, literals: trail, length } = this.#trail;
    const marks = this.#marks;
    const ordered: Literal[] = [];
    for (const literal of literals) {
      if (levels[literal >> 1] === 0) ordered.push(literal);
      else marks[literal >> 1] = SEEN;
    }
    for (let at = this.#unitsLogged; at < length; at++) {
      if (marks[trail[at] >> 1] === 0) continue;
      marks[trail[at] >> 1] = 0;
      ordered.push(trail[at]);
    }
    return ordered;
  }

  /** For a clause that is false at level 0: the step that proves the empty clause. */
  contradiction(conflict: ClauseRef): StepId {
    this.logUnits();
    return this.#log.add(PROPAGATION, [], this.#premisesOf(conflict, []));
  }

  /** For an assumption that is false: the assumptions to blame, itself among them, and the step that forbids them. */
  blame(failed: Literal): { core: Literal[]; step: StepId } {
    const variable = failed >> 1;
    const core = [failed];
    if (this.#trail.levels[variable] === 0) return { core, step: this.#unitSteps[variable] };
    const reason = this.#trail.reasons[variable];
    this.#mark(variable, SEEN);
    const premises = reason === NO_CLAUSE ? [] : this.#premisesOf(reason, core);
    if (reason === NO_CLAUSE) core.push(failed ^ 1);
    this.#clearMarks();
    const clause = core.map((literal) => literal ^ 1);
    return { core, step: this.#log.add(PROPAGATION, clause, premises) };
  }

  /**
   * Gives each literal that follows from one assumption alone a binary clause as its reason. The proofs of a hard call
   * would otherwise repeat its derivation for every conflict. The trail holds only assumptions and what they imply.
   */
  shortenReasons(): void {
    const { literals, levels, reasons, length } = this.#trail;
    const marks = this.#marks;
    let assumption = NO_LITERAL;
    for (let position = this.#unitsLogged; position < length; position++) {
      const literal = literals[position];
      const reason = reasons[literal >> 1];
      if (reason === NO_CLAUSE) {
        this.#clearMarks();
        assumption = literal;
        continue;
      }
      const words = this.#clauses.words;
      const causes: Literal[] = [];
      for (let at = reason; at < reason + words[reason + SIZE]; at++)
        if (words[at] !== literal && words[at] !== (assumption ^ 1)) causes.push(words[at]);
      if (causes.some((cause) => levels[cause >> 1] > 0 && marks[cause >> 1] === 0)) continue;
      this.#mark(literal >> 1, SEEN);
      if (causes.length === 0) continue;
      const stepOf = (cause: Literal): StepId =>
        levels[cause >> 1] === 0 ? this.#unitSteps[cause >> 1] : words[reasons[cause >> 1] + STEP];
      const clause = [literal, assumption ^ 1];
      const step = this.#log.add(PROPAGATION, clause, [...causes.map(stepOf), words[reason + STEP]]);
      reasons[literal >> 1] = this.#clauses.add(clause, step, 1);
    }
    this.#trail.ticks += length * 4;
    this.#clearMarks();
  }

  #firstUip(conflict: ClauseRef): Literal[] {
    const { levels, reasons, literals, level } = this.#trail;
    const words = this.#clauses.words;
    const marks = this.#marks;
    const learned = [NO_LITERAL];
    let open = 0;
    let position = this.#trail.length;
    for (let clause = conflict; ; clause = reasons[literals[position] >> 1]) {
      words[clause + USED] = 1;
      for (let at = clause, end = clause + words[clause + SIZE]; at < end; at++) {
        const variable = words[at] >> 1;
        if (marks[variable] !== 0 || levels[variable] === 0) continue;
        this.#mark(variable, SEEN);
        if (levels[variable] === level) open++;
        else learned.push(words[at]);
      }
      do position--;
      while (marks[literals[position] >> 1] === 0);
      if (--open === 0) break;
    }
    learned[0] = literals[position] ^ 1;
    return learned;
  }

  #isImplied(variable: number, levelMask: number, depth: number): boolean {
    const { levels, reasons } = this.#trail;
    const reason = reasons[variable];
    if (reason === NO_CLAUSE || depth > DEEPEST_MINIMISATION || (levelMask & (1 << levels[variable])) === 0)
      return false;
    const words = this.#clauses.words;
    for (let at = reason, end = reason + words[reason + SIZE]; at < end; at++) {
      const cause = words[at] >> 1;
      if (cause === variable || levels[cause] === 0) continue;
      if (this.#marks[cause] === 0)
        this.#mark(cause, this.#isImplied(cause, levelMask, depth + 1) ? IMPLIED : NOT_IMPLIED);
      if (this.#marks[cause] === NOT_IMPLIED) return false;
    }
    return true;
  }

  /**
   * The steps that lead from the marked variables and from decisions to this clause, causes before effects.
   * Adds the unmarked decisions that it meets to `decisions`, and clears the marks.
   */
  #premisesOf(last: ClauseRef, decisions: Literal[]): StepId[] {
    const { levels, reasons } = this.#trail;
    const words = this.#clauses.words;
    const marks = this.#marks;
    const premises: StepId[] = [];
    const suspended: number[] = [];
    for (let clause = last, at = last; ; ) {
      if (at === clause + words[clause + SIZE]) {
        premises.push(words[clause + STEP]);
        if (suspended.length === 0) break;
        at = suspended.pop() as number;
        clause = suspended.pop() as number;
        continue;
      }
      const variable = words[at++] >> 1;
      if (marks[variable] !== 0) continue;
      this.#mark(variable, SEEN);
      if (levels[variable] === 0) {
        premises.push(this.#unitSteps[variable]);
      } else if (reasons[variable] === NO_CLAUSE) {
        decisions.push(words[at - 1] ^ 1);
      } else {
        suspended.push(clause, at);
        clause = at = reasons[variable];
      }
    }
    this.#trail.ticks += this.#marked.length * 3;
    this.#clearMarks();
    return premises;
  }

  #mark(variable: number, mark: number): void {
    this.#marks[variable] = mark;
    this.#marked.push(variable);
  }

  #clearMarks(): void {
    while (this.#marked.length > 0) this.#marks[this.#marked.pop() as number] = 0;
  }
}
