/** A run's outcome in a few sentences, for the terminal and for the top of the report. */
import { counted, grouped } from '../../render/text-table.js';
import { flagsOf, shellCommand } from '../command-line.js';
import type { Digest, Headline, RunKind } from '../run-kind.js';
import { shardName } from '../shard.js';
import { mixtureIn, stretchesOf } from '../stretches.js';
import type { Summary } from './summary.js';

export function headlineOf(digest: Digest, kind: RunKind): Headline {
  const { summary, hasFound } = digest;
  const { record, cases, outcomes, outcomeNames } = summary;
  // With more shards than episodes, some get none. The merged run is judged for them.
  const isSpareShard = cases.count === 0 && record.shard.count > 1 && record.status === 'finished';
  const coverage = isSpareShard ? [] : digest.coverage;
  const unchecked = hasFound ? undefined : coverage.find((part) => part.unchecked)?.unchecked;
  const title = isSpareShard ? 'No case falls to this shard' : (unchecked ?? digest.title);
  const shares = outcomeNames.map((outcome) => `${grouped(outcomes.of(outcome))} ${outcome}`).join(', ');
  const perSecond = record.seconds > 0 ? Math.round(cases.count / record.seconds) : 0;
  const rate = kind.isCampaign && perSecond > 0 && ` (${grouped(perSecond)} a second)`;
  const took = `${counted(cases.count, 'case')} in ${record.seconds.toFixed(1)} s${rate || ''}`;
  const ending = { finished: '', interrupted: ' (interrupted)', running: ' (unfinished)' }[record.status];
  // Beside a tool, our own verdicts come last, and are called ours.
  const [ownFirst, ownLast] = record.settings.tool === undefined ? [shares, ''] : ['', shares];
  return {
    outcome: hasFound ? 'found' : unchecked ? 'unchecked' : digest.isPart ? 'part' : 'good',
    title: title + (missingFrom(summary) > 0 ? ' (with gaps)' : ending),
    detail: digest.detail ?? `${took}${ownFirst && `: ${ownFirst}`}.`,
    coverage: [...coverage.map(({ sentence }) => sentence), ownLast && `birel's own verdicts: ${ownLast}.`].flatMap(
      (sentence) => sentence || [],
    ),
    caveats: [...caveatsOf(summary, kind), ...coverage.flatMap(({ warning }) => warning ?? [])],
  };
}

function missingFrom({ cases, record }: Summary): number {
  return Math.max(cases.gaps, (record.recorded ?? 0) - cases.count);
}

function caveatsOf(summary: Summary, { command, isCampaign }: RunKind): string[] {
  const { folder, record, cases } = summary;
  const missing = missingFrom(summary);
  const why = record.duration === undefined ? '' : ', as when shards that ran for a time stop at different cases';
  const cure = isCampaign
    ? `; ${shellCommand(['birel', command, '--resume', '--out', folder])} runs what is missing`
    : '';
  return [
    mixtureIn(stretchesOf(record, cases.lastIndex)),
    missing > 0 && `cases.csv lacks ${counted(missing, 'case')} that the run's command gives${why}${cure}`,
    cases.doubled > 0 && `cases.csv has ${counted(cases.doubled, 'doubled row')}; each case is counted once`,
  ].flatMap((caveat) => caveat || []);
}

/** Gives the same cases, also where the run was ended by the clock. */
export function reproducingCommand({ record, cases }: Summary, { isCampaign }: RunKind): string {
  const { command, seed, shard, settings } = record;
  const extent = {
    seed,
    count: Math.max(1, cases.lastIndex + 1),
    shard: shard.count > 1 ? shardName(shard) : undefined,
  };
  return shellCommand(['birel', command, ...flagsOf({ ...(isCampaign && extent), ...settings })]);
}
