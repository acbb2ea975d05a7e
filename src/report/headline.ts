/** A run's outcome in two sentences, for the terminal and for the top of the report. */
import type { Comparison } from '../harness/bench/comparison.js';
import type { Summary } from './summary.js';
import { counted, grouped } from './text-table.js';

export interface Headline {
  readonly isGood: boolean;
  readonly title: string;
  readonly detail: string;
}

const OUTCOMES = ['valid', 'invalid', 'unknown', 'ok', 'ended', 'long', 'suspect', 'failed'];

export function outcomesIn({ outcomes }: Summary): string[] {
  return OUTCOMES.filter((outcome) => outcomes.has(outcome));
}

export function headlineOf(summary: Summary, findings: number, comparison: Comparison | undefined): Headline {
  const { record, cases, outcomes } = summary;
  const shares = outcomesIn(summary).map(
    (outcome) => `${grouped(outcomes.of(outcome))} ${outcome === 'ok' ? 'hot paths' : outcome}`,
  );
  const rate =
    record.command === 'bench' || record.seconds === 0
      ? ''
      : ` (${grouped(Math.round(cases / record.seconds))} a second)`;
  const detail = `${counted(cases, 'case')} in ${record.seconds.toFixed(1)} s${rate}${cases === 0 ? '' : `: ${shares.join(', ')}`}.`;
  const state = { finished: '', interrupted: ' (interrupted)', running: ' (unfinished)' }[record.status];
  const [faults, title] = verdictOf(summary, findings, comparison);
  return { isGood: faults === 0, title: title + state, detail };
}

function verdictOf(
  { record, outcomes }: Summary,
  findings: number,
  comparison: Comparison | undefined,
): [faults: number, title: string] {
  if (record.command === 'fuzz') return [findings, findings === 0 ? 'No findings' : counted(findings, 'finding')];
  if (record.command === 'hunt') {
    const failed = outcomes.of('failed');
    const suspects = findings === 0 ? 'No suspects' : counted(findings, 'kind of suspect', 'kinds of suspect');
    return [
      findings + failed,
      failed === 0 ? suspects : `${suspects}, and ${counted(failed, 'case')} lost to a failed worker`,
    ];
  }
  const failing = comparison?.changes.filter(({ fails }) => fails).length ?? 0;
  if (failing > 0) return [failing, counted(failing, 'regression')];
  if (comparison === undefined) return [0, 'Not judged'];
  return [0, comparison.hasBaseline ? 'No regressions' : 'No wrong verdicts'];
}
