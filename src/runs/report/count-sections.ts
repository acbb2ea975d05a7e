import { section, table } from '../../render/elements.js';
import { type Content, type Html, html } from '../../render/html.js';
import type { Summary } from './summary.js';

/** `more` stands beside the table of outcomes. */
export function outcomesSection({ cases, groups, outcomeNames, reading }: Summary, more?: Content): Html | undefined {
  if (cases.count === 0) return undefined;
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([group, tally]) => [group, ...outcomeNames.map((outcome) => tally.of(outcome))]);
  return section('Cases', html`<div class="figures">${table([reading.groupBy, ...outcomeNames], rows)}${more}</div>`);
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
        html`<meter value="${(firing.cases / cases.count).toFixed(3)}"></meter>`,
      ]);
    return table(['counter', 'total', 'cases', 'share of cases'], rows);
  });
  if (tables.length === 0 || cases.count === 0) return undefined;
  return section(
    'Rules and jobs',
    html`<p class="quiet">What is marked never fired: this run says nothing about it.</p><div class="figures">${tables}</div>`,
  );
}
