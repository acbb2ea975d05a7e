/** How much a fuzz campaign checked: of the user's tool, of the user's rules, and by each oracle. */
import { ENGINES, type EngineName, REGISTRY } from '../engines/registry.js';
import { isPaperLogic, LOGICS, type Logic } from '../formula/logic.js';
import { table } from '../render/elements.js';
import type { Html } from '../render/html.js';
import { counted, grouped } from '../render/text-table.js';
import {
  type Coverage,
  ifUnderHalf,
  logicCoverage,
  outOf,
  RuleTally,
  settledCoverage,
} from '../runs/report/coverage.js';
import type { Summary } from '../runs/report/summary.js';
import { ToolTally } from '../runs/report/tool-section.js';
import type { StoredRow } from '../runs/table-file.js';
import { Tally } from '../support/tally.js';
import { layersOutcomeIn } from './layers-outcome.js';
import { askedEngines, type FuzzSettings, seeksUnsoundness } from './settings.js';

/** `bounded` never confirms a theorem, so its share says little. */
const CONFIRMING = ENGINES.filter((name) => name !== 'bounded');

const namesIn = (cell: string | undefined): string[] => (cell ? cell.split(' ') : []);

/** Of an engine that was asked for: the cases that it could not meet. */
function lackingCoverage(engine: EngineName, { logics, cases }: Summary): Coverage {
  const { logics: supported } = REGISTRY[engine];
  const met = supported.reduce((sum, logic) => sum + logics.of(logic), 0);
  if (met === cases.count) return {};
  const share = outOf(cases.count - met, cases.count, 'case');
  return {
    sentence: `The engine ${engine} supports only ${supported.join(', ').toUpperCase()}, and so did not meet ${share}.`,
    unchecked: met === 0 ? `The engine ${engine} met no case` : undefined,
  };
}

export class FuzzCoverage {
  readonly tool = new ToolTally();
  readonly #rules = new RuleTally();
  readonly #confirmedBy = new Tally();
  readonly #undecidedBy = new Tally();
  readonly #verdicts = new Tally();
  #passedOver = 0;

  constructor(private readonly settings: Partial<FuzzSettings>) {}

  add(row: StoredRow): void {
    const [confirmedBy, undecidedBy] = [row.confirmed_by, row.undecided_by].map(namesIn);
    for (const oracle of confirmedBy) this.#confirmedBy.add(oracle);
    for (const oracle of undecidedBy) this.#undecidedBy.add(oracle);
    this.#verdicts.add(`${row.logic} ${row.verdict}`);
    const layers = layersOutcomeIn(row);
    if (row.verdict === 'valid' && layers === undefined && !row.finding && isPaperLogic(row.logic as Logic))
      this.#passedOver++;
    this.tool.add(row, confirmedBy.includes('tool') || Boolean(row.finding));
    if (!row.finding && (row.verdict === 'unknown' || layers === 'undecided')) this.#rules.addUnsettled(row);
  }

  parts(summary: Summary): Coverage[] {
    const { engine, timeout } = this.settings;
    const cureFor = (name: string | undefined): string =>
      `raise ${name === 'layers' && engine !== 'layers' ? '--cross-steps' : '--steps'}${timeout ? ' or --timeout' : ''}`;
    const asked = askedEngines(this.settings).filter((name) => name !== 'bounded');
    return [
      this.tool.coverage,
      ...this.#rules.coverage(summary, { noun: 'case', unsettled: 'stayed undecided', cure: cureFor('layers') }),
      this.#ofPassedOver(),
      settledCoverage(summary, 'case', cureFor(engine)),
      ...asked.flatMap((name) => [this.#ofCrossCheck(name, cureFor(name)), lackingCoverage(name, summary)]),
      logicCoverage(summary),
      this.#ofEngines(),
    ];
  }

  logicTable({ logics, outcomeNames }: Summary): Html | undefined {
    const rows = LOGICS.filter((logic) => logics.has(logic)).map((logic) => [
      logic.toUpperCase(),
      ...outcomeNames.map((verdict) => this.#verdicts.of(`${logic} ${verdict}`)),
    ]);
    return rows.length < 2 ? undefined : table(['logic', ...outcomeNames], rows);
  }

  oracleTable(): Html | undefined {
    const rows = [...new Set([...this.#confirmedBy.keys(), ...this.#undecidedBy.keys()])]
      .sort()
      .map((oracle) => [oracle, this.#confirmedBy.of(oracle), this.#undecidedBy.of(oracle)]);
    return rows.length === 0 ? undefined : table(['oracle', 'confirmed', 'could not tell'], rows);
  }

  #runsOf(oracle: string): number {
    return this.#confirmedBy.of(oracle) + this.#undecidedBy.of(oracle);
  }

  /** The user asked for it, so it is part of the subject. */
  #ofCrossCheck(engine: string, cure: string): Coverage {
    const [confirmed, runs] = [this.#confirmedBy.of(engine), this.#runsOf(engine)];
    if (runs === 0)
      return engine === 'layers' && this.#passedOver > 0 && seeksUnsoundness(this.settings)
        ? { unchecked: 'No formula was invalid' }
        : {};
    const share = outOf(confirmed, runs, 'case');
    return {
      warning: ifUnderHalf(confirmed, runs, `the engine ${engine} settled only ${share}; ${cure}`),
      unchecked: confirmed === 0 ? `The engine ${engine} settled nothing` : undefined,
    };
  }

  #ofPassedOver(): Coverage {
    if (this.#passedOver === 0 || !seeksUnsoundness(this.settings)) return {};
    const formulas = counted(this.#passedOver, 'valid formula');
    return { sentence: `The layered engine passed over ${formulas}: only an invalid one can show a rule unsound.` };
  }

  #ofEngines(): Coverage {
    const shares = CONFIRMING.filter((name) => this.#runsOf(name) > 0).map((name) => {
      const undecided = this.#undecidedBy.of(name);
      const rest = undecided === 0 ? '' : ` and left ${grouped(undecided)} undecided`;
      return `${name} confirmed ${counted(this.#confirmedBy.of(name), 'verdict')}${rest}`;
    });
    return shares.length === 0 ? {} : { sentence: `Cross-checks: ${shares.join('; ')}.` };
  }
}
