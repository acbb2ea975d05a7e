/** What a run says about an outside tool: its answers, and its times beside ours. */
import { axis, coloured, DOTS, figure } from '../../render/chart.js';
import { section, table } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import { Histogram, Tally } from '../../support/tally.js';
import type { StoredRow } from '../table-file.js';
import type { Summary } from './summary.js';
import { cactusPlot } from './time-sections.js';

export const NO_VERDICT = 'The tool gave no verdict';

const isVerdict = (said: string): boolean => said === 'valid' || said === 'invalid';

export class ToolTally {
  readonly #said = new Tally();
  readonly #times = { birel: new Histogram(), 'the tool': new Histogram() };

  add(row: StoredRow): void {
    if (!row.tool) return;
    this.#said.add(row.tool);
    if (!row.tool_ms) return;
    if (isVerdict(row.verdict)) this.#times.birel.add(Number(row.ms));
    if (isVerdict(row.tool)) this.#times['the tool'].add(Number(row.tool_ms));
  }

  /** It was asked, and never gave a verdict. */
  get isUnchecked(): boolean {
    return this.#said.size > 0 && ![...this.#said.keys()].some(isVerdict);
  }

  get paragraphs(): string[] {
    const counts = [...this.#said].map(([said, count]) => `${count} ${said}`);
    return counts.length === 0 ? [] : [`The tool's answers: ${counts.join(', ')}.`];
  }

  get warnings(): string[] {
    return this.isUnchecked
      ? [
          'the tool never said valid or invalid, so it was not checked; see --tool-syntax, --tool-valid and --tool-timeout',
        ]
      : [];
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
        2 * Number(isVerdict(row.verdict)) + Number(isVerdict(row.tool))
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
