import { type Html, html } from '../html.js';
import { outcomeOf, type Summary } from '../summary.js';
import { axis, coloured, figure } from './chart.js';
import { formula, section, table } from './elements.js';

export async function timeSection(summary: Summary): Promise<Html | undefined> {
  if (summary.sample.length === 0) return undefined;
  const figures = [
    await cactus(summary),
    await bySize(summary),
    await scatter(summary),
    await againstBaseline(summary),
  ];
  return section('Time and work', html`<div class="figures">${figures}</div>`);
}

function cactus({ times }: Summary): Promise<Html> | undefined {
  const values = [...times].flatMap(([series, histogram]) =>
    histogram.cumulative().map(({ value, count }) => ({ series, ms: value, count })),
  );
  if (values.length === 0) return undefined;
  return figure('Cactus plot: how many cases end within a given time each.', {
    data: { values },
    mark: { type: 'line', point: values.length < 30 },
    encoding: {
      x: axis('count', 'cases'),
      y: axis('ms', 'ms', 'log'),
      color: coloured('series'),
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

const DOTS = { type: 'circle', size: 16, opacity: 0.55, aria: false };

function scatter({ sample, slowest, cases }: Summary): Promise<Html> {
  const rows = [...new Set([...sample, ...slowest])];
  const values = rows.map((row) => ({
    steps: Math.max(1, Number(row.steps)),
    ms: Math.max(0.001, Number(row.ms)),
    outcome: outcomeOf(row),
  }));
  const which = sample.length * 2 <= cases ? ' An even sample, and the slowest.' : '';
  return figure(`Time against counted work.${which}`, {
    data: { values: values.sort((a, b) => b.outcome.localeCompare(a.outcome, 'en')) },
    mark: DOTS,
    encoding: { x: axis('steps', 'steps', 'log'), y: axis('ms', 'ms', 'log'), color: coloured('outcome') },
  });
}

function againstBaseline({ sample }: Summary): Promise<Html> | undefined {
  const values = sample
    .filter((row) => Number(row.baseline_steps) > 0 && Number(row.steps) > 0)
    .map((row) => ({ before: Number(row.baseline_steps), now: Number(row.steps), suite: row.suite }));
  if (values.length === 0) return undefined;
  const x = axis('before', 'steps in the baseline', 'log');
  return figure('Work against the baseline. Above the line is worse.', {
    data: { values },
    layer: [
      { mark: { type: 'line', color: '#bbb', strokeWidth: 1 }, encoding: { x, y: axis('before', 'steps now', 'log') } },
      { mark: DOTS, encoding: { x, y: axis('now', 'steps now', 'log'), color: coloured('suite') } },
    ],
  });
}

export function slowestSection({ slowest }: Summary): Html | undefined {
  if (slowest.length === 0) return undefined;
  const rows = slowest.map((row) => [
    row.name ?? Number(row.index),
    Number(row.ms),
    Number(row.steps),
    row.logic,
    outcomeOf(row),
    formula(row.formula),
  ]);
  return section('Slowest cases', table(['case', 'ms', 'steps', 'logic', 'outcome', 'formula'], rows));
}
