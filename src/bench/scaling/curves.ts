/** A run's scaling curves, one for each family and logic: as data, as a table and as charts. */
import { axis, coloured, figure, type View } from '../../render/chart.js';
import { section } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import type { StoredRow } from '../../runs/table-file.js';
import { groupedBy } from '../../support/grouped-by.js';
import { isAnswer } from '../../tool/outside-tool.js';
import type { Prover } from '../provers.js';
import type { Table } from '../tables.js';
import { type Growth, growthOf, LEAST_SIZES } from './growth.js';

export interface Curve {
  readonly family: string;
  readonly logic: string;
  readonly rows: readonly StoredRow[];
  /** The sizes that birel decided, in rising order. */
  readonly sizes: readonly number[];
  readonly growth?: Growth;
}

export function curvesIn(rows: readonly StoredRow[]): Curve[] {
  const groups = groupedBy(rows, ({ family, logic }) => (family ? `${family}/${logic}` : undefined));
  return [...groups.values()].map((members) => {
    // A size may have run twice: in the suite `families`, and under --generator.
    const rows = [...new Map(members.map((row) => [row.n, row])).values()].sort((a, b) => Number(a.n) - Number(b.n));
    const points = rows
      .filter((row) => isAnswer(row.verdict))
      .map((row) => ({ n: Number(row.n), steps: Number(row.steps) }));
    const [{ family, logic }] = rows;
    return { family, logic, rows, sizes: points.map(({ n }) => n), growth: growthOf(points) };
  });
}

/** Of the curves that have enough sizes for a fit. */
export function growthTable(curves: readonly Curve[]): Table {
  const rows = curves
    .filter(({ rows }) => rows.length >= LEAST_SIZES)
    .map(({ family, logic, rows, sizes, growth }) => [
      family,
      logic,
      `${sizes.length} of ${rows.length}`,
      growth?.name ?? (sizes.length < LEAST_SIZES ? 'too few are decided' : 'irregular'),
      growth ? `n = ${growth.from} to ${sizes.at(-1)}, within ${Math.ceil(growth.error * 100)}%` : '',
    ]);
  return [['family', 'logic', 'sizes decided', 'steps grow as', 'fitted on'], ...rows];
}

export async function scalingSections(curves: readonly Curve[], provers: readonly Prover[]): Promise<Html[]> {
  const sections: Html[] = [];
  for (const [family, own] of groupedBy(curves, (curve) => curve.family)) {
    const byLogic = (column: string): Value[] =>
      own.flatMap(({ logic, rows }) => valuesIn(rows, column, 'verdict', logic));
    // With tools, each logic has its own plot of times, so that the colours suffice.
    const times =
      provers.length === 1
        ? [plot('Time, where the formula was decided.', 'ms', byLogic('ms'))]
        : own.map(({ logic, rows }) =>
            plot(
              `Time in ${logic.toUpperCase()}, where the formula was decided.`,
              'ms',
              provers.flatMap(({ name, said, ms }) => valuesIn(rows, ms, said, name)),
            ),
          );
    const fits = own.flatMap(({ logic, sizes, growth }) =>
      growth ? sizes.filter((n) => n >= growth.from).map((n) => ({ n, value: growth.stepsAt(n), series: logic })) : [],
    );
    const fitted = own.flatMap(({ logic, growth }) => (growth ? `${growth.name} in ${logic.toUpperCase()}` : []));
    const widths = byLogic('widest');
    const figures = [
      await Promise.all(times),
      await plot(
        `Counted steps.${fitted.length > 0 ? ` The broad line is the fit: ${fitted.join(', ')}.` : ''}`,
        'steps',
        byLogic('steps'),
        fits,
      ),
      await plot('The widest layer, where a search by layers ended.', 'labels', widths),
    ];
    const note =
      widths.length === 0 &&
      own[0].rows.length >= LEAST_SIZES &&
      html`<p class="quiet">No search by layers ended on these formulas, so there is no widest layer to show.</p>`;
    sections.push(section(`Scaling of ${family}`, html`<div class="figures">${figures}</div>`, note));
  }
  return sections;
}

interface Value {
  readonly n: number;
  readonly value: number;
  readonly series: string;
}

function valuesIn(rows: readonly StoredRow[], column: string, verdict: string, series: string): Value[] {
  return rows
    .filter((row) => Number(row[column]) > 0 && isAnswer(row[verdict]))
    .map((row) => ({ n: Number(row.n), value: Number(row[column]), series }));
}

function plot(
  caption: string,
  unit: string,
  values: readonly Value[],
  fits: readonly Value[] = [],
): Promise<Html> | undefined {
  if (values.length === 0) return undefined;
  const encoding: View = {
    x: axis('n', 'n'),
    y: axis('value', unit, unit === 'labels' ? 'linear' : 'log'),
    color: coloured('series'),
  };
  return figure(caption, {
    height: 180,
    layer: [
      { data: { values }, mark: { type: 'line', strokeWidth: 1.2, point: values.length < 200 }, encoding },
      {
        data: { values: fits.filter(({ value }) => value > 0) },
        mark: { type: 'line', strokeWidth: 9, strokeOpacity: 0.3 },
        encoding,
      },
    ],
  });
}
