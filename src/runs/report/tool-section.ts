/** What a run says about an outside tool: its answers, and its times beside ours. */

import { axis, coloured, DOTS, figure } from '../../render/chart.js';
import { section, table } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import { grouped } from '../../render/text-table.js';
import { Histogram, Tally } from '../../support/tally.js';
import { isAnswer } from '../../tool/outside-tool.js';
import type { StoredRow } from '../table-file.js';
import { type Coverage, ifUnderHalf, outOf } from './coverage.js';
import type { Summary } from './summary.js';
import { cactusPlot } from './time-sections.js';

/** By what the tool did in place of answering. */
const CURES: Readonly<Record<string, string>> = {
  timeout: 'raise --tool-timeout, or have `birel reduce FORMULA --tool COMMAND` shrink a slow case',
  silent: 'if it has words of its own, give --tool-valid and --tool-invalid',
  skipped: 'choose another --tool-syntax, or generate with --modal-depth 0',
  unknown: 'check --tool-syntax, raise its own limits, or give it smaller formulas',
  crash: 'check --tool-syntax',
};

export class ToolTally {
  readonly #said = new Tally();
  readonly #times = { 'the tool': new Histogram(), birel: new Histogram() };
  #compared = 0;

  /** `isCompared` says that there was a verdict to hold an answer against. */
  add(row: StoredRow, isCompared: boolean): void {
    if (!row.tool) return;
    this.#said.add(row.tool);
    if (isAnswer(row.tool) && isCompared) this.#compared++;
    if (!row.tool_ms) return;
    if (isAnswer(row.verdict)) this.#times.birel.add(Number(row.ms));
    if (isAnswer(row.tool)) this.#times['the tool'].add(Number(row.tool_ms));
  }

  get coverage(): Coverage {
    const said = [...this.#said].sort((a, b) => Number(isAnswer(b[0])) - Number(isAnswer(a[0])) || b[1] - a[1]);
    if (said.length === 0) return {};
    const asked = said.reduce((sum, [, count]) => sum + count, 0);
    const answered = this.#said.of('valid') + this.#said.of('invalid');
    const share = outOf(answered, asked, 'case');
    const counts = said.map(([what, count]) => `${grouped(count)} ${what}`).join(', ');
    const uncompared = answered - this.#compared;
    const rest = uncompared === 0 ? '' : ` For ${grouped(uncompared)} of its answers there was no verdict to compare.`;
    const cure = CURES[said.find(([what]) => !isAnswer(what))?.[0] ?? ''];
    return {
      sentence: `The tool answered ${share}: ${counts}.${rest}`,
      warning: ifUnderHalf(answered, asked, `the tool answered under half of the cases; ${cure}`),
      unchecked:
        answered === 0 ? 'The tool gave no verdict' : this.#compared === 0 ? 'No answer was checked' : undefined,
    };
  }

  async section(summary: Summary): Promise<Html | undefined> {
    if (this.#said.size === 0) return undefined;
    const figures = [
      await cactusPlot(
        'Cactus plot: how many of the same cases each decides within a given time.',
        Object.entries(this.#times),
      ),
      await scatter(summary),
    ];
    return section(
      'The tool',
      table(["the tool's answer", 'cases'], [...this.#said]),
      html`<p class="quiet">The tool's times include starting a shell and the tool. Ours include the kernel's check, and no start.</p>
<div class="figures">${figures}</div>`,
    );
  }
}

function scatter({ sample }: Summary): Promise<Html> | undefined {
  const values = sample
    .filter((row) => row.tool_ms)
    .map((row) => ({
      ours: Math.max(0.001, Number(row.ms)),
      theirs: Math.max(0.001, Number(row.tool_ms)),
      decided: ['by neither', 'by the tool only', 'by birel only', 'by both'][
        2 * Number(isAnswer(row.verdict)) + Number(isAnswer(row.tool))
      ],
    }));
  if (values.length === 0) return undefined;
  const times = values.flatMap(({ ours, theirs }) => [ours, theirs]);
  const ends = [Math.min(...times), Math.max(...times)].map((ms) => ({ ours: ms, theirs: ms }));
  const encoding = { x: axis('ours', 'ms of birel', 'log'), y: axis('theirs', 'ms of the tool', 'log') };
  return figure(
    'Scatter plot: the tool against birel, and by whom each case was decided. Above the line, birel is faster.',
    {
      layer: [
        { data: { values: ends }, mark: { type: 'line', color: '#bbb', strokeWidth: 1 }, encoding },
        { data: { values }, mark: DOTS, encoding: { ...encoding, color: coloured('decided') } },
      ],
    },
  );
}
