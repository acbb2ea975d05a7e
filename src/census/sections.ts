/** The body of a census's report. */

import { join } from 'node:path';
import { suspectEvidence } from '../hunt/evidence.js';
import type { SuspectFinding } from '../hunt/findings.js';
import { axis, coloured, figure } from '../render/chart.js';
import { command, formula, preformatted, section, table } from '../render/elements.js';
import { type Content, type Html, html } from '../render/html.js';
import { counted, grouped } from '../render/text-table.js';
import { findingPath, replayCommand, withFlags } from '../runs/findings.js';
import { MEASURES, TITLES, type Title } from './block-tally.js';
import type { Census, Cohort, Listing } from './census.js';
import { exploreCommand, firstGrowing, isMinimal } from './conclusions.js';
import { GROWING_FILE, LATEX_FILE, OPEN_FILE } from './files.js';
import { limitsFor } from './settings.js';
import { AT_LEAST_NOTE, cellOf, columnsOf, latexTable } from './table.js';

const MOST_OPEN_SHOWN = 12;

export async function censusSections(census: Census, findings: readonly SuspectFinding[]): Promise<Content> {
  const sections: Content[] = [await growthSection(census)];
  for (const logic of census.logics) sections.push(await counterexamplesSection(census, logic, findings));
  return [sections, openSection(census), championsSection(census), methodSection(census)];
}

async function growthSection(census: Census): Promise<Html> {
  const columns = columnsOf(census);
  const tables = census.logics.map((logic) => {
    const rows = census
      .cohortsOf(logic)
      .map(
        (cohort) => html`<tr>${columns.map((column) => html`<td class="number">${cellOf(column, cohort)}</td>`)}</tr>`,
      );
    return html`<div class="wide"><table class="dense"><caption>${logic.toUpperCase()}</caption>
<thead><tr>${columns.map(({ name }) => html`<th class="number">${name}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
  });
  const plots = [await measurePlot(census, 'tallest'), await measurePlot(census, 'widest'), await countPlot(census)];
  return section(
    'Layer growth by size',
    html`<p>A formula is <i>finite</i> if every chain of its layers ends, <i>endless</i> if some chain is proved never to end, a <i>suspect</i> if one keeps growing without a proof, and <i>open</i> if its budget ended first. The root's layer has height 0, and a layer's width is the number of its labels.</p>`,
    html`<div class="figures">${tables}</div>`,
    census.cohorts.some(({ isExact }) => !isExact) && html`<p class="quiet">${AT_LEAST_NOTE}</p>`,
    html`<div class="figures">${plots}</div>`,
    html`<details><summary>The table in LaTeX, as in ${LATEX_FILE.name}</summary>${preformatted(latexTable(census).trimEnd())}</details>`,
  );
}

async function measurePlot({ cohorts }: Census, title: Title): Promise<Content> {
  const values = cohorts.flatMap((cohort) => {
    const [{ logic, size, isExact }, value] = [cohort, cohort.greatest(title)];
    return value === undefined ? [] : [{ logic: logic.toUpperCase(), size, value, isExact }];
  });
  if (values.length === 0) return undefined;
  const hollow = values.some(({ isExact }) => !isExact) ? ' A hollow point is only the greatest that was met.' : '';
  // The logics agree on small sizes, so the second is drawn dashed, and with smaller points.
  const [isSecond, point] = [`datum.logic !== '${values[0].logic}'`, { type: 'point', opacity: 1 }];
  const size = { condition: { test: isSecond, value: 35 }, value: 130 };
  const strokeDash = { condition: { test: isSecond, value: [5, 4] }, value: [1, 0] };
  return figure(`The greatest ${MEASURES[title]} of a finite formula.${hollow}`, {
    data: { values },
    encoding: { x: axis('size', 'symbols'), y: axis('value', MEASURES[title]), color: coloured('logic') },
    layer: [
      { mark: 'line', encoding: { strokeDash } },
      { transform: [{ filter: '!datum.isExact' }], mark: { ...point, fill: 'white' }, encoding: { size } },
      { transform: [{ filter: 'datum.isExact' }], mark: { ...point, filled: true }, encoding: { size } },
    ],
  });
}

async function countPlot({ cohorts }: Census): Promise<Content> {
  const values = cohorts.flatMap(({ logic, size, growing, counts }) =>
    Object.entries({ growing, open: counts.of('unknown') })
      .filter(([, value]) => value > 0)
      .map(([kind, value]) => ({ series: `${logic.toUpperCase()}, ${kind}`, size, value })),
  );
  if (new Set(values.map(({ size }) => size)).size < 2) return undefined;
  const x = { ...axis('size', 'symbols'), scale: { zero: false } };
  return figure('The formulas that keep growing, and the open ones.', {
    data: { values },
    mark: { type: 'line', point: true },
    encoding: { x, y: axis('value', 'formulas', 'log'), color: coloured('series') },
  });
}

async function counterexamplesSection(
  census: Census,
  logic: string,
  findings: readonly SuspectFinding[],
): Promise<Content> {
  const cohorts = census.cohortsOf(logic);
  const smallest = firstGrowing(cohorts);
  if (smallest === undefined) return undefined;
  const articles: Html[] = [];
  for (const finding of findings.filter((each) => each.logic === logic)) {
    const body = html`<p>${withFlags(finding.message).replace(/^./, (first) => first.toUpperCase())}.</p>
${await suspectEvidence(finding)}
${command(replayCommand(findingPath(census.folder, finding.id)))}`;
    articles.push(html`<article><h3 class="formula">${formula(finding.formula)}</h3>${body}</article>`);
  }
  const others = smallest.first.growing.filter(
    (row) => !findings.some((each) => each.logic === logic && each.formula === row.formula),
  );
  const minimality = isMinimal(census, smallest)
    ? 'Every smaller formula is finite.'
    : 'Some smaller formulas are not settled, so these need not be the smallest.';
  return section(
    `The smallest counterexamples ${isMinimal(census, smallest) ? '' : 'found '}in ${logic.toUpperCase()}`,
    html`<p>${counted(smallest.growing, 'formula')} of ${counted(smallest.size, 'symbol')} ${smallest.growing === 1 ? 'keeps' : 'keep'} growing. ${minimality} ${listedIn(census, cohorts, 'growing', GROWING_FILE.name)}</p>`,
    articles,
    others.length > 0 && html`<p>More of this size:</p><pre>${others.map((row) => census.walkCommand(row))}</pre>`,
  );
}

function listedIn(census: Census, cohorts: readonly Cohort[], listing: Listing, file: string): string {
  const all = census.sum((cohort) => (listing === 'open' ? cohort.counts.of('unknown') : cohort.growing), cohorts);
  const listed = census.sum((cohort) => cohort.listed.of(listing), cohorts);
  const like = listed < all ? `, which stand for all ${grouped(all)} under the symmetries` : '';
  return `${file} lists ${counted(listed, `${listing} formula`)}${cohorts.length < census.cohorts.length ? ' of this logic' : ''}${like}.`;
}

function openSection(census: Census): Content {
  const rows = census.logics.flatMap((logic) =>
    census
      .cohortsOf(logic)
      .flatMap(({ first }) => first.open)
      .slice(0, MOST_OPEN_SHOWN),
  );
  if (rows.length === 0) return undefined;
  const isAll = rows.length === census.sum(({ listed }) => listed.of('open'));
  return section(
    'Open formulas',
    html`<p>No chain of these was seen to keep growing, and the budget ended before all were followed. ${listedIn(census, census.cohorts, 'open', OPEN_FILE.name)} To go on with a larger budget:</p>`,
    command(exploreCommand(census, join(census.folder, OPEN_FILE.name))),
    !isAll && html`<p>The smallest come first:</p>`,
    table(
      ['logic', 'symbols', 'formula', 'height met', 'width met', 'what ended it'],
      rows.map((row) => [
        row.logic.toUpperCase(),
        Number(row.size),
        formula(row.formula),
        row.height && Number(row.height),
        row.labels && Number(row.labels),
        row.reason,
      ]),
    ),
  );
}

function championsSection(census: Census): Content {
  const rows = census.cohorts.flatMap(({ logic, size, champions }) => {
    const isOneChain = champions.tallest?.labels === champions.widest?.labels;
    return (isOneChain ? (['tallest'] as const) : TITLES).flatMap((title) => {
      const row = champions[title];
      if (row === undefined) return [];
      const walk = html`<code>${census.walkCommand(row)}</code>`;
      return [[logic.toUpperCase(), size, isOneChain ? 'both' : title, Number(row.height), Number(row.labels), walk]];
    });
  });
  if (rows.length === 0) return undefined;
  return section(
    'Champions',
    html`<p>The tallest and the widest chain among the finite formulas of each size, with the height and the width of its top layer. Where the table above has ≥, a chain that was not met may beat them.</p>`,
    table(['logic', 'symbols', 'title', 'height', 'width', 'command'], rows),
  );
}

function methodSection(census: Census): Html {
  const { settings } = census;
  const budgets = census.logics.map((logic) => {
    const texts = census.cohortsOf(logic).map(({ size }) => {
      const { steps, seconds } = limitsFor(settings, logic, size);
      return [steps && counted(steps, 'step'), seconds && `${seconds} s`].filter(Boolean).join(' or ');
    });
    const spans = [...new Set(texts)].map((text) => `${text} up to size ${texts.lastIndexOf(text) + 1}`);
    return html`<p>The budget of a formula in ${logic.toUpperCase()}: ${spans.join(', then ')}.</p>`;
  });
  const renaming = settings.rules === undefined && settings.atoms > 1;
  return section(
    'Method',
    html`<p>The formulas are built from ${counted(settings.atoms, 'atom')} and <code>false</code> by <code>~ [] &lt;&gt; &amp; | -&gt;</code>. Every choice of premise and of lift is covered. Within one layer, the rules fire in the engine's own order.</p>`,
    html`<p>${counted(census.explored, 'formula was', 'formulas were')} explored. The others are counted through symmetries under which the search takes the same steps: a formula with <code>A -&gt; false</code> has the outcome of the smaller one with <code>~A</code>${renaming && '. One with its atoms renamed has that of the original'}.</p>`,
    budgets,
  );
}
