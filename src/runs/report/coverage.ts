/** How much of its subject a run exercised. Without this, "nothing found" would say nothing. */
import { LOGICS, PAPER_LOGICS } from '../../formula/logic.js';
import { counted, grouped } from '../../render/text-table.js';
import { Tally } from '../../support/tally.js';
import { isLogicChoice, logicsOf } from '../../syntax/logic-names.js';
import { ownRuleOf } from '../columns.js';
import type { StoredRow } from '../table-file.js';
import type { Summary } from './summary.js';

export interface Coverage {
  readonly sentence?: string;
  /** It names the flag that would help. */
  readonly warning?: string;
  /** If this part of the subject was not checked at all: the title that a run without findings gets instead. */
  readonly unchecked?: string;
}

/** Such as "3 of 5 cases". */
export function outOf(part: number, whole: number, noun: string): string {
  return `${grouped(part)} of ${counted(whole, noun)}`;
}

export function ifUnderHalf(settled: number, all: number, warning: string): string | undefined {
  return settled * 2 < all ? warning : undefined;
}

/** Of the cases themselves. `cure` goes on from a semicolon. */
export function settledCoverage({ cases, outcomes, reading }: Summary, noun: string, cure: string): Coverage {
  const settled = reading.unsettled.reduce((rest, outcome) => rest - outcomes.of(outcome), cases.count);
  return {
    warning: ifUnderHalf(settled, cases.count, `birel settled only ${outOf(settled, cases.count, noun)}; ${cure}`),
    unchecked: settled === 0 ? 'Nothing was settled' : undefined,
  };
}

/** Of the logics that ran, and of those that were asked for. A file may name its own, whatever was asked. */
export function logicCoverage({ logics, record: { settings } }: Summary): Coverage {
  const asked = isLogicChoice(settings.logic) ? logicsOf(settings.logic) : PAPER_LOGICS;
  const ran = [...new Set([...asked, ...LOGICS])].filter((logic) => logics.has(logic));
  if (ran.length === 0) return {};
  const idle = settings.file === undefined ? asked.filter((logic) => !logics.has(logic)) : [];
  const shares = ran.map((logic) => `${logic.toUpperCase()} in ${counted(logics.of(logic), 'case')}`);
  const rest = idle.length === 0 ? '' : `; ${idle.join(', ').toUpperCase()} did not run`;
  return { sentence: `Logics: ${shares.join(', ')}${rest}.` };
}

/** How a product speaks of the cases in which a rule fired. */
export interface RuleWording {
  readonly noun: string;
  readonly unsettled: string;
  readonly cure: string;
}

/** The firings of the user's own rules. */
export class RuleTally {
  readonly #unsettled = new Tally();
  #columns: string[] | undefined;

  addUnsettled(row: StoredRow): void {
    this.#columns ??= Object.keys(row).filter((column) => ownRuleOf(column) !== undefined);
    for (const column of this.#columns) if (Number(row[column]) > 0) this.#unsettled.add(column);
  }

  coverage({ firings, cases: { count } }: Summary, { noun, unsettled, cure }: RuleWording): Coverage[] {
    return [...firings].flatMap(([column, { cases: fired }]): Coverage | [] => {
      const rule = ownRuleOf(column);
      if (rule === undefined) return [];
      if (fired === 0) {
        return {
          sentence: `The rule ${rule} fired in ${outOf(0, count, noun)}.`,
          warning: `the rule ${rule} was not tested; try it with \`birel walk FORMULA --rules FILE\`, or raise --count or --duration`,
          unchecked: `The rule ${rule} never fired`,
        };
      }
      const open = this.#unsettled.of(column);
      const share = outOf(fired - open, fired, noun);
      return {
        sentence: `The rule ${rule} fired in ${outOf(fired, count, noun)}; ${grouped(open)} of those ${unsettled}.`,
        warning: ifUnderHalf(fired - open, fired, `only ${share} in which ${rule} fired were settled; ${cure}`),
      };
    });
  }
}
