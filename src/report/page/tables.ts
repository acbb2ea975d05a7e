import type { Comparison } from '../../harness/bench/comparison.js';
import { changesTable, timingsTable } from '../bench-tables.js';
import { outcomesIn } from '../headline.js';
import { type Html, html } from '../html.js';
import type { Summary } from '../summary.js';
import { formula, section, table } from './elements.js';

export function outcomesSection(summary: Summary): Html | undefined {
  const { record, groups, confirmedBy, undecidedBy, toolAnswers } = summary;
  if (summary.cases === 0) return undefined;
  const outcomes = outcomesIn(summary);
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([group, tally]) => [group, ...outcomes.map((outcome) => tally.of(outcome))]);
  const oracles = [...new Set([...confirmedBy.keys(), ...undecidedBy.keys()])].sort();
  const tables = [
    table([{ fuzz: 'generator', hunt: 'logic', bench: 'suite' }[record.command], ...outcomes], rows),
    oracles.length > 0 &&
      table(
        ['oracle', 'confirmed', 'could not tell'],
        oracles.map((oracle) => [oracle, confirmedBy.of(oracle), undecidedBy.of(oracle)]),
      ),
    toolAnswers.size > 0 && table(["the tool's answer", 'cases'], [...toolAnswers]),
  ];
  return section('Cases', html`<div class="figures">${tables}</div>`);
}

export function firingsSection({ firings, cases }: Summary): Html | undefined {
  const engines = new Set([...firings.keys()].map((name) => name.split('.')[0]));
  const tables = [...engines].map((engine) => {
    const rows = [...firings]
      .filter(([name]) => name.startsWith(`${engine}.`))
      .map(([name, firing]) => [
        firing.total === 0 ? html`<mark>${name}</mark>` : name,
        firing.total,
        firing.cases,
        html`<meter value="${(firing.cases / cases).toFixed(3)}"></meter>`,
      ]);
    return table(['counter', 'total', 'cases', 'share of cases'], rows);
  });
  if (tables.length === 0) return undefined;
  return section(
    'Rules and jobs',
    html`<p class="quiet">What is marked never fired: this run says nothing about it.</p><div class="figures">${tables}</div>`,
  );
}

export function championsSection({ champions }: Summary): Html | undefined {
  if (champions.size === 0) return undefined;
  const rows = [...champions].map(([measure, row]) => [
    measure,
    Number(row[measure]),
    row.class,
    row.branch ? `--branch ${row.branch} --lift ${row.lift}` : row.verdict,
    formula(row.formula),
  ]);
  const hasOrders = [...champions.values()].some((row) => row.branch);
  return section('Champions', table(['measure', 'score', 'class', hasOrders ? 'orders' : 'verdict', 'formula'], rows));
}

export function comparisonSections(comparison: Comparison | undefined): Html[] {
  if (comparison === undefined) return [];
  const tables = [
    ['What changed', changesTable(comparison)],
    ['Timings', timingsTable(comparison)],
  ] as const;
  return tables
    .filter(([, rows]) => rows.length > 1)
    .map(([title, [head, ...rows]]) => section(title, table(head, rows)));
}
