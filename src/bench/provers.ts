/** The provers of a run, side by side: birel and each outside tool. */

import { visible } from '../formula/user-text.js';
import { section, table } from '../render/elements.js';
import { type Html, html } from '../render/html.js';
import { shortened } from '../render/text-table.js';
import { type Coverage, outOf } from '../runs/report/coverage.js';
import { cactusPlot } from '../runs/report/time-sections.js';
import type { OwnFile } from '../runs/run-kind.js';
import type { RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { Histogram } from '../support/tally.js';
import { latexText } from '../syntax/latex.js';
import { isAnswer } from '../tool/outside-tool.js';
import type { Table } from './tables.js';

/** With the columns of cases.csv that hold its answers and its times. */
export interface Prover {
  readonly name: string;
  readonly said: string;
  readonly ms: string;
}

const LONGEST_NAME = 24;

export function toolColumns(at: number): Pick<Prover, 'said' | 'ms'> {
  const said = at === 0 ? 'tool' : `tool${at + 1}`;
  return { said, ms: `${said}_ms` };
}

/** The tools in their order, and then birel. A tool without a name goes by the start of its command. */
export function proversOf({ tool = [], toolName = [] }: RunRecord['settings']): Prover[] {
  const [commands, given] = [tool, toolName].map((setting) => [setting].flat().map(String));
  const names = commands.map((command, at) => given[at] ?? shortened(command, LONGEST_NAME));
  const isShared = (name: string): boolean => [...names, 'birel'].filter((other) => other === name).length > 1;
  return [
    ...names.map((name, at) => ({ name: visible(isShared(name) ? `${name} (${at + 1})` : name), ...toolColumns(at) })),
    { name: 'birel', said: 'verdict', ms: 'ms' },
  ];
}

export interface Standing {
  readonly name: string;
  /** An answer against birel's verdict or the file's solves nothing. */
  readonly solved: number;
  readonly alone: number;
  /** On the cases that it solved. */
  readonly ms: number;
  /** The cases on which another prover, or the file, says the opposite. */
  readonly disagreements: number;
  readonly times: Histogram;
}

export function standingsIn(rows: readonly StoredRow[], provers: readonly Prover[]): Standing[] {
  const solves = (row: StoredRow, { said }: Prover): boolean =>
    isAnswer(row[said]) && row[said] === ([row.verdict, row.expected].find(isAnswer) ?? row[said]);
  return provers.map((prover) => {
    const others = provers.filter((other) => other !== prover);
    const solved = rows.filter((row) => solves(row, prover));
    const times = new Histogram();
    for (const row of solved) times.add(Number(row[prover.ms]));
    const isOpposed = (row: StoredRow): boolean =>
      [row.expected, ...others.map(({ said }) => row[said])].some(
        (said) => isAnswer(said) && said !== row[prover.said],
      );
    return {
      name: prover.name,
      solved: solved.length,
      alone: solved.filter((row) => !others.some((other) => solves(row, other))).length,
      ms: Number(solved.reduce((sum, row) => sum + Number(row[prover.ms]), 0).toPrecision(6)),
      disagreements: rows.filter((row) => isAnswer(row[prover.said]) && isOpposed(row)).length,
      times,
    };
  });
}

const HEAD = ['prover', 'solved', 'solved alone', 'seconds', 'disagreements'];

function cellsOf({ name, solved, alone, ms, disagreements }: Standing): [string, ...(string | number)[]] {
  return [name, solved, alone, (ms / 1000).toFixed(3), disagreements];
}

export function proversTable(standings: readonly Standing[]): Table {
  return [HEAD, ...standings.map((standing) => cellsOf(standing).map(String))];
}

/** Of the tools after the first, which has a fuller account. */
export function peerCoverage(rows: readonly StoredRow[], provers: readonly Prover[]): Coverage[] {
  return provers.slice(1, -1).map(({ name, said }) => {
    const asked = rows.filter((row) => row[said]);
    const answered = asked.filter((row) => isAnswer(row[said])).length;
    return {
      sentence: `${name} answered ${outOf(answered, asked.length, 'case')}.`,
      unchecked: answered === 0 ? `${name} gave no verdict` : undefined,
    };
  });
}

export async function proversSection(standings: readonly Standing[]): Promise<Html> {
  const plot = await cactusPlot(
    'Cactus plot: how many cases each prover solves within a given time each.',
    standings.map(({ name, times }) => [name, times]),
  );
  return section(
    'Provers',
    table(HEAD, standings.map(cellsOf)),
    html`<p class="quiet">The seconds are those of the cases that a prover solved. A tool's include its start, and birel's do not.
A disagreement is a case on which another prover, or the file, says the opposite.</p>
<div class="figures">${plot}</div>`,
  );
}

const LATEX_START = '% The provers of a birel benchmark. It needs the package booktabs.';
export const PROVERS_FILE: OwnFile = { name: 'provers.tex', start: new RegExp(`^${LATEX_START}`) };

export function latexTable(standings: readonly Standing[]): string {
  const line = (cells: readonly (string | number)[]): string => `${cells.join(' & ')} \\\\`;
  const rows = standings.map(cellsOf).map(([name, ...numbers]) => line([latexText(name), ...numbers]));
  const head = [
    '{\\footnotesize\\setlength{\\tabcolsep}{4pt}%',
    '\\begin{tabular}{@{}lrrrr@{}}',
    '\\toprule',
    line(HEAD),
    '\\midrule',
  ];
  return [LATEX_START, ...head, ...rows, '\\bottomrule', '\\end{tabular}}', ''].join('\n');
}
