import type { Fact } from '../../../sat/counting/probe.js';
import type { Literal } from '../../../sat/literal.js';
import { ALWAYS, type Circuit, NEVER } from './circuit.js';

/** Literals for "at least k of the first j inputs are true", as far as "at least `target` of all" depends on them. */
export class UnaryCounter {
  /** By j, and then by k. */
  readonly #rows: Map<number, { readonly holds: Literal; readonly byLast: Literal }>[] = [new Map()];

  constructor(
    private readonly circuit: Circuit,
    private readonly inputs: readonly Literal[],
    private readonly target: number,
  ) {
    for (let j = 1; j <= inputs.length; j++) {
      this.#rows.push(new Map());
      for (let k = this.least(j); k <= Math.min(j, target); k++) {
        const byLast = circuit.all([inputs[j - 1], this.atLeast(k - 1, j - 1)]);
        this.#rows[j].set(k, { holds: circuit.or(this.atLeast(k, j - 1), byLast), byLast });
      }
    }
  }

  /** With fewer among the first j inputs, the rest cannot reach the target. */
  least(j: number): number {
    return Math.max(1, this.target - (this.inputs.length - j));
  }

  atLeast(k: number, j: number): Literal {
    return k <= 0 ? ALWAYS : (this.#rows[j].get(k)?.holds ?? NEVER);
  }

  /** The clauses that tie `atLeast(k, j)` to input j and to the row before. */
  definition(k: number, j: number): Fact[] {
    const cell = this.#rows[j].get(k);
    return cell === undefined ? [] : [...this.circuit.definition(cell.holds), ...this.circuit.definition(cell.byLast)];
  }
}
