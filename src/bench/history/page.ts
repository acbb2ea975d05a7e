/** A history, as a page and for the terminal. */
import { visible } from '../../formula/user-text.js';
import { axis, coloured, figure } from '../../render/chart.js';
import { section, table } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import { counted, textTable } from '../../render/text-table.js';
import { outOf } from '../../runs/report/coverage.js';
import { documentOf } from '../../runs/report/page.js';
import type { History, Series, Shift } from './history.js';

const MOST_NAMED = 8;
const HEAD = ['run', 'suite', 'what stepped', 'cases that moved'];

function shiftsIn({ runs, suites }: History): (Shift & { readonly suite: string })[] {
  return suites
    .flatMap(({ name, series }) => series.flatMap(({ shifts }) => shifts.map((shift) => ({ ...shift, suite: name }))))
    .sort((a, b) => runs.indexOf(a.run) - runs.indexOf(b.run));
}

function titleOf(history: History): string {
  const isCompared = history.suites.some(({ series }) =>
    series.some(({ totals, cases }) => totals.length > 1 && cases > 0),
  );
  const count = new Set(shiftsIn(history).map(({ run }) => run)).size;
  const found =
    count > 0 ? `something stepped in ${count}` : isCompared ? 'nothing stepped' : 'no decided case is common to them';
  return `History of ${counted(history.runs.length, 'run')}: ${found}`;
}

function named(moved: readonly string[], most: number): string[] {
  return moved.length > most ? [...moved.slice(0, most), `and ${moved.length - most} more`] : [...moved];
}

export function historyText(history: History): string {
  const rows = shiftsIn(history).map(({ run, suite, what, moved }) =>
    [run.label, suite, what, named(moved, 1).join(', ')].map(visible),
  );
  return `${rows.length > 0 ? `${textTable([HEAD, ...rows])}\n\n` : ''}${titleOf(history)}.`;
}

export async function historyPage(history: History): Promise<Html> {
  const { runs, suites } = history;
  const shifts = shiftsIn(history).map(({ run, suite, what, moved }) => [
    html`${run.label}<br><small>${run.record.commit?.subject}</small>`,
    suite,
    what,
    named(moved, MOST_NAMED).map((line) => html`<div>${line}</div>`),
  ]);
  const sections: Html[] = [];
  for (const { name, cases, series } of suites)
    sections.push(
      section(name, html`<div class="figures">${await Promise.all(series.map((each) => chartOf(each, cases)))}</div>`),
    );
  const listed = runs.map(({ label, folder, record: { commit, started, status, machine, productVersion } }) => [
    label,
    commit ? `${commit.subject}${commit.isDirty ? ', with uncommitted changes' : ''}` : 'none is recorded',
    (commit?.date ?? started).slice(0, 10),
    productVersion,
    machine.processor,
    `${folder}${status === 'finished' ? '' : ' (unfinished)'}`,
  ]);
  const hasOneMachine = new Set(runs.map(({ record }) => record.machine.processor)).size === 1;
  return documentOf(
    `birel bench: ${titleOf(history)}`,
    html`<header style="border-color: var(--edge)">
<p class="quiet">birel bench</p>
<h1>${titleOf(history)}</h1>
<p>A dashed line marks a run in which a suite stepped. Counted steps are exact. Times depend on the machine's load, so confirm a step in time by a race.</p>
</header>
${!hasOneMachine && html`<p class="caveat">Note: these runs are from different processors. No step in time is marked where the processor changes.</p>`}
${shifts.length > 0 && section('Where it stepped', table(HEAD, shifts))}
${sections}
${section('Runs', table(['run', 'commit', 'date', 'birel', 'processor', 'folder'], listed))}`,
  );
}

async function chartOf({ prover, unit, cases, totals, shifts }: Series, all: number): Promise<Html> {
  const subject = `${unit === 'ms' ? 'Time' : 'Work'} of ${prover}`;
  if (cases === 0) return html`<p class="quiet">${subject} is not drawn, as it decided no case in every run.</p>`;
  const labels = totals.map(({ run }) => run.label);
  const x = {
    field: 'run',
    type: 'ordinal',
    title: null,
    scale: { domain: labels },
    axis: { labelAngle: -45, labelOverlap: true },
  };
  const y = { ...axis('value', unit), axis: { tickCount: 5 } };
  const values = totals.map(({ run, value }) => ({ run: run.label, value, prover }));
  return figure(`${subject}${all > 1 ? `, on the ${outOf(cases, all, 'case')} that it decided in every run` : ''}.`, {
    height: 170,
    layer: [
      {
        data: { values: shifts.map(({ run }) => ({ run: run.label })) },
        mark: { type: 'rule', color: '#d55e00', strokeDash: [4, 3], strokeWidth: 1.5 },
        encoding: { x },
      },
      {
        data: { values },
        mark: { type: 'line', point: true },
        encoding: { x, y, color: { ...coloured('prover'), legend: null } },
      },
    ],
  });
}
