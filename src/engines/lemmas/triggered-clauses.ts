import type { Literal } from '../../sat/literal.js';

/** A world that needs all the triggers must need one of the options. The solver has this clause too. */
export interface TriggeredClause {
  readonly triggers: readonly Literal[];
  readonly options: readonly Literal[];
}

const NONE: readonly TriggeredClause[] = [];

export class TriggeredClauses {
  readonly #byFirstTrigger: (TriggeredClause[] | undefined)[] = [];

  /** Those whose first trigger it is. */
  triggeredBy(literal: Literal): readonly TriggeredClause[] {
    return literal < this.#byFirstTrigger.length ? (this.#byFirstTrigger[literal] ?? NONE) : NONE;
  }

  /** The rarest trigger should come first. */
  add(triggers: readonly Literal[], options: readonly Literal[]): void {
    const lists = this.#byFirstTrigger;
    while (lists.length <= triggers[0]) lists.push(undefined);
    const clause = { triggers, options };
    if (lists[triggers[0]]?.push(clause) === undefined) lists[triggers[0]] = [clause];
  }
}
