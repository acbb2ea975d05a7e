import { axis, coloured, DOTS, dashed, figure } from '../../render/chart.js';
import { formula, section, table } from '../../render/elements.js';
import { type Content, type Html, html } from '../../render/html.js';
import type { Histogram } from '../../support/tally.js';
import type { Summary } from './summary.js';

/** Beyond this the colours come round again, and the dashes tell the lines apart. */
const MOST_PLAIN_LINES = 7;

/** `more` stands among the figures. */
export async function timeSection(summary: Summary, more?: Content, hasSizes = true): Promise<Html | undefined> {
  if (summary.sample.length === 0) return undefined;
  const figures = [
    await cactusPlot('Cactus plot: how many cases end within a given time each.', summary.times),
    hasSizes && (await bySize(summary)),
    await scatter(summary),
    more,
  ];
  return section('Time and work', html`<div class="figures">${figures}</div>`);
}

export function cactusPlot(caption: string, times: Iterable<[string, Histogram]>): Promise<Html> | undefined {
  const series = [...times];
  const values = series.flatMap(([name, histogram]) =>
    histogram.cumulative().map(({ value, count }) => ({ series: name, ms: value, count })),
  );
  if (values.length === 0) return undefined;
  return figure(caption, {
    data: { values },
    mark: { type: 'line', point: values.length < 30 },
    encoding: {
      x: axis('count', 'cases'),
      y: axis('ms', 'ms', 'log'),
      color: coloured('series'),
      ...(series.length > MOST_PLAIN_LINES && { strokeDash: dashed('series') }),
      order: { field: 'ms' },
    },
  });
}

function bySize({ timesBySize }: Summary): Promise<Html> {
  const quantiles = [
    ['median', 0.5],
    ['99th percentile', 0.99],
  ] as const;
  const values = [...timesBySize].flatMap(([size, histogram]) =>
    quantiles.map(([series, share]) => ({ size, series, ms: histogram.quantile(share) })),
  );
  return figure('Time against size.', {
    data: { values },
    mark: { type: 'line', point: true },
    encoding: { x: axis('size', 'symbols', 'log'), y: axis('ms', 'ms', 'log'), color: coloured('series') },
  });
}

function scatter({ sample, slowest, cases, reading }: Summary): Promise<Html> {
  const rows = [...new Set([...sample, ...slowest])];
  const values = rows.map((row) => ({
    steps: Math.max(1, Number(row.steps)),
    ms: Math.max(0.001, Number(row.ms)),
    outcome: reading.outcomeOf(row),
  }));
  const which = sample.length * 2 <= cases.count ? ' An even sample, and the slowest.' : '';
  return figure(`Time against counted work.${which}`, {
    data: { values: values.sort((a, b) => b.outcome.localeCompare(a.outcome, 'en')) },
    mark: DOTS,
    encoding: { x: axis('steps', 'steps', 'log'), y: axis('ms', 'ms', 'log'), color: coloured('outcome') },
  });
}

export function slowestSection({ slowest, reading }: Summary): Html | undefined {
  if (slowest.length === 0) return undefined;
  const rows = slowest.map((row) => [
    row.name || Number(row.index),
    Number(row.ms),
    Number(row.steps),
    row.logic,
    reading.outcomeOf(row),
    formula(row.formula),
  ]);
  return section('Slowest cases', table(['case', 'ms', 'steps', 'logic', 'outcome', 'formula'], rows));
}
