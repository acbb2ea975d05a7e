/** What is said about a run of `hunt`. */
import { join } from 'node:path';
import { blamesSlowRule } from '../engines/layers/index.js';
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import { conforming } from '../formats/json.js';
import { visible } from '../formula/user-text.js';
import { formula, section, table } from '../render/elements.js';
import { type Html, html } from '../render/html.js';
import { counted, grouped, textTable } from '../render/text-table.js';
import { shellCommand } from '../runs/command-line.js';
import { findingPath, readFindings } from '../runs/findings.js';
import { firingsSection, outcomesSection } from '../runs/report/count-sections.js';
import { type Coverage, logicCoverage, outOf, RuleTally, settledCoverage } from '../runs/report/coverage.js';
import { findingsSection, smallestFirst } from '../runs/report/findings-section.js';
import { growthSection } from '../runs/report/growth-section.js';
import { Summary } from '../runs/report/summary.js';
import { slowestSection } from '../runs/report/time-sections.js';
import type { Digest, OwnFile, RunKind } from '../runs/run-kind.js';
import { RUN_FILES, type RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { logicsOf } from '../syntax/logic-names.js';
import { suspectEvidence, suspectsGist } from './evidence.js';
import { describeHunted, huntFindingSchema } from './findings.js';
import { groupsSection, suspectParagraphs } from './groups.js';
import { isWaiting, NOT_FOLLOWED } from './scores.js';
import { huntSettingsSchema } from './settings.js';
import { TARGETS } from './targets.js';

const CHAMPION_COLUMNS = ['name', 'logic', 'expected', 'score', 'branch', 'lift', 'formula'];
const CHAMPIONS_FILE: OwnFile = { name: 'champions.csv', start: new RegExp(`^\\W?${CHAMPION_COLUMNS.join('\\W+')}`) };

const EVIDENCE_ONLY = html`<p class="quiet">This is evidence only: a longer run might end.</p>`;

export const HUNT: RunKind = { command: 'hunt', isCampaign: true, ownFiles: [CHAMPIONS_FILE], digest };

/** For each criterion, the smallest formula among those that score highest. */
type Champions = Map<string, StoredRow>;

function digest(folder: string, record: RunRecord): Digest {
  const { target, logic, file } = conforming(record.settings, huntSettingsSchema, {
    file: join(folder, RUN_FILES.record),
  });
  const champions: Champions = new Map();
  const rules = new RuleTally();
  const hidden = { aside: 0, bySlowRule: 0 };
  const followUps = { done: 0, waiting: 0 };
  const starts = { tried: 0, all: 0 };
  const summary = new Summary(folder, record, {
    groupBy: 'logic',
    timeBy: 'logic',
    outcomeOf: (row) => row.class ?? row.verdict,
    outcomes: ['ended', 'long', 'suspect', 'failed'],
    unsettled: ['long', 'failed'],
    onRow(row) {
      if (row.starts) Object.assign(starts, { tried: starts.tried + 1, all: Number(row.starts) });
      followUps.done += Number(row.followed === '1');
      if (row.class === 'long') {
        followUps.waiting += Number(isWaiting(row.reason));
        rules.addUnsettled(row);
        hidden.aside += Number(row.reason.endsWith(NOT_FOLLOWED.risesAnyway));
        hidden.bySlowRule += Number(blamesSlowRule(row.reason));
      }
      for (const criterion of TARGETS[target].criteria) {
        const holder = champions.get(criterion);
        const lead = Number(row[criterion]) - Number(holder?.[criterion] ?? 0);
        if (lead > 0 || (lead === 0 && Number(row.size) < Number(holder?.size))) champions.set(criterion, row);
      }
    },
  });
  const findings = readFindings(folder, huntFindingSchema);
  const suspects = smallestFirst(findings.filter((finding) => finding.kind === 'suspect'));
  const failures = findings.filter((finding) => finding.kind === 'failure');
  const divergences = findings.filter((finding) => finding.kind === 'divergence');
  const [endless, unproved] = [true, false].map((isProved) =>
    suspects.filter(({ proof }) => (proof !== undefined) === isProved),
  );
  const kinds = unproved.length + divergences.length;
  const failed = summary.outcomes.of('failed');
  const found = [
    ...(endless.length > 0 ? [counted(endless.length, 'endless walk')] : []),
    ...(kinds > 0 ? [counted(kinds, 'kind of suspect', 'kinds of suspect')] : []),
  ];
  const title = found.join(', and ') || 'No suspects';
  return {
    summary,
    title: failed === 0 ? title : `${title}, and the engine failed on ${counted(failed, 'case')}`,
    gist: suspectsGist(findings),
    hasFound: findings.length + failed > 0,
    coverage: [
      ...coverageOf(summary, rules, TARGETS[target].walks ? 'walk' : 'case'),
      followUpCoverage(followUps, folder),
      logicCoverage(summary),
      ...hiddenGrowth(hidden),
      file ? startsCoverage(starts, record) : {},
    ],
    paragraphs: [
      ...[...failures, ...divergences].map((finding) => describeHunted(finding, findingPath(folder, finding.id))),
      ...suspectParagraphs(summary, [...endless, ...unproved]),
      championsText(champions, (logic === undefined ? summary.logics.size : logicsOf(logic).length) > 1),
    ],
    sections: async () => [
      groupsSection(summary, [endless, unproved]),
      await findingsSection('Failures', summary, failures, () => undefined),
      await findingsSection('Endless walks', summary, endless, suspectEvidence),
      await findingsSection('Suspects', summary, unproved, suspectEvidence),
      await findingsSection('Divergences', summary, divergences, () => EVIDENCE_ONLY),
      championsSection(champions, TARGETS[target].walks),
      outcomesSection(summary),
      await growthSection(summary, "the suspects and each case that was its episode's widest so far"),
      firingsSection(summary),
      slowestSection(summary),
    ],
    derivedFiles: () => (champions.size === 0 ? [] : [[CHAMPIONS_FILE, championsCsv(champions)]]),
  };
}

function coverageOf(summary: Summary, rules: RuleTally, noun: string): Coverage[] {
  const cure = 'raise --probe-steps, or lower --size';
  const long = summary.outcomes.of('long');
  const share = outOf(long, summary.cases.count, noun);
  return [
    ...rules.coverage(summary, { noun, unsettled: 'stayed long', cure }),
    {
      ...settledCoverage(summary, noun, cure),
      sentence:
        long === 0
          ? `No ${noun} was left undecided.`
          : `${share} ${long === 1 ? 'was long: a budget cut it, and the run says nothing about it' : 'were long: a budget cut them, and the run says nothing about them'}.`,
    },
  ];
}

function followUpCoverage({ done, waiting }: Record<'done' | 'waiting', number>, folder: string): Coverage {
  if (waiting === 0) return {};
  const resume = shellCommand(['birel', 'hunt', '--resume', '--out', folder]);
  return {
    sentence: `${grouped(waiting)} of those ${waiting === 1 ? 'was' : 'were'} not followed up yet. To go on: ${resume}`,
    unchecked: waiting > done ? 'No suspects, but most long cases were not followed up' : undefined,
  };
}

/** A shard has only its share of them. */
function startsCoverage({ tried, all }: Record<'tried' | 'all', number>, { shard }: RunRecord): Coverage {
  if (all === 0) return {};
  const sentence = `${outOf(tried, all, 'formula')} of --file ran as given.`;
  if (tried === all || shard.count > 1) return { sentence };
  const warning = 'the run ended before all formulas of --file had run; raise --count or --duration';
  return { sentence, warning, unchecked: 'No suspects, but not all formulas were tried' };
}

/** Long walks that may well be endless. While there are any, a hunt without suspects is not green. */
function hiddenGrowth({ aside, bySlowRule }: Record<'aside' | 'bySlowRule', number>): Coverage[] {
  const leftAside = {
    sentence: `${counted(aside, 'walk rises', 'walks rise')} with all rules on too, and went unconfirmed; a hunt without --without follows such walks.`,
    unchecked: 'No suspects that need the missing rules, but other walks rise',
  };
  const cutShort = {
    sentence: `${counted(bySlowRule, 'walk was', 'walks were')} cut because a rule of yours was too slow.`,
    unchecked: 'A rule was too slow to tell',
  };
  return [...(aside > 0 ? [leftAside] : []), ...(bySlowRule > 0 ? [cutShort] : [])];
}

function championsText(champions: Champions, namesLogics: boolean): string {
  const rows = [...champions].map(([criterion, row]) => [
    `most ${criterion}`,
    row[criterion],
    ...(namesLogics ? [row.logic.toUpperCase()] : []),
    visible(row.formula),
  ]);
  return rows.length === 0
    ? ''
    : `The best scores within a probe, the short first run of each case:\n${textTable(rows, '  ')}`;
}

function championsSection(champions: Champions, walks: boolean): Html | undefined {
  if (champions.size === 0) return undefined;
  const rows = [...champions].map(([criterion, row]) => [
    criterion,
    Number(row[criterion]),
    row.logic.toUpperCase(),
    row.class,
    walks ? `--branch ${row.branch} --lift ${row.lift}` : row.verdict,
    formula(row.formula),
  ]);
  return section(
    'Champions of the probes',
    html`<p class="quiet">Each case first gets a probe: a short run, on the same budget for all. These scored highest there.${walks && ' A walk that was followed up went on for longer, so the layers of a suspect can be far wider and taller.'}</p>`,
    table(['criterion', 'score in the probe', 'logic', 'class', walks ? 'orders' : 'verdict', 'formula'], rows),
  );
}

/** A formula file, which `decide` and `bench` read. */
function championsCsv(champions: Champions): string {
  const rows = [...champions].map(([criterion, row]) => ({
    ...row,
    name: `most-${criterion}`,
    expected: row.verdict,
    score: row[criterion],
  }));
  return csvHeader(CHAMPION_COLUMNS) + csvLines(rows, CHAMPION_COLUMNS);
}
