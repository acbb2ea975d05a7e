/** What is said about a run of `judge`. */
import { faultEvidence, faultsGist } from '../fuzz/evidence.js';
import { suspectEvidence, suspectsGist } from '../hunt/evidence.js';
import { section, table } from '../render/elements.js';
import { type Content, html } from '../render/html.js';
import { counted, grouped, textTable } from '../render/text-table.js';
import { flagsOf, shellCommand } from '../runs/command-line.js';
import { findingPath, kindTold, replayCommand } from '../runs/findings.js';
import { type Coverage, logicCoverage, settledCoverage } from '../runs/report/coverage.js';
import { findingsSection } from '../runs/report/findings-section.js';
import type { Digest, RunKind } from '../runs/run-kind.js';
import type { StoredRow } from '../runs/table-file.js';
import { describeFinding, isFault, type StoredFinding } from './findings.js';
import { isPassedKnown, Judgement } from './judgement.js';
import { CENSUS_FILE, censusSentence, searchesSentence } from './small-census.js';

export const JUDGE: RunKind = {
  command: 'judge',
  isCampaign: false,
  ownFiles: [CENSUS_FILE],
  digest: (folder, record) => digestOf(new Judgement(folder, record)),
};

const CURE = '`--duration` and `--second-steps` look for longer';

export function digestOf(judgement: Judgement): Digest {
  const { summary } = judgement;
  const { folder, record } = summary;
  const [unsound, growing, failed] = (['unsound', 'still grows', 'failed'] as const).map((outcome) =>
    distinct(judgement.findingsThat(outcome)),
  );
  const findings = [...unsound, ...growing, ...failed];
  const proved = growing.filter((finding) => kindTold(finding) === 'endless').length;
  const faults = [
    unsound.length > 0 && `unsound on ${counted(new Set(unsound.map(({ formula }) => formula)).size, 'formula')}`,
    growing.length > 0 &&
      counted(growing.length, 'walk still grows', 'walks still grow') +
        (proved === 0 ? '' : ` (${grouped(proved)} proved endless)`),
    failed.length > 0 && `birel failed on ${counted(failed.length, 'case')}`,
  ].flatMap((fault) => fault || []);
  const [head, ...rows] = judgement.table();
  const passed = judgement.tests.filter(isPassedKnown);
  const passedCases = passed.reduce((sum, { outcomes }) => sum + outcomes.of('stops'), 0);
  const [, ...others] = judgement.table(judgement.tests.filter((test) => !isPassedKnown(test)));
  const shown = (cell: string | number): string => (typeof cell === 'string' ? cell : cell === 0 ? '-' : grouped(cell));
  return {
    summary,
    title: faults.join(', and ').replace(/^unsound/, 'Unsound') || 'Not refuted',
    gist: [...faultsGist(findings.filter(isFault)), ...suspectsGist(findings.filter((finding) => !isFault(finding)))],
    hasFound: faults.length > 0,
    coverage: [
      knownCoverage(judgement.undecidedKnown),
      ...judgement.ruleTally.coverage(summary, { noun: 'case', unsettled: 'stayed undecided', cure: CURE }),
      settledCoverage(summary, 'case', CURE),
      logicCoverage(summary),
      ...judgement.censuses.map((census) => ({ sentence: censusSentence(census) })),
      ...judgement.censuses.map((census) => ({ sentence: searchesSentence(census) })),
      { sentence: record.settings.duration === 0 ? 'There was no fuzzing or hunting.' : secondPassSentence(judgement) },
      { sentence: rememberingSentence(judgement) },
    ],
    paragraphs: [
      textTable([head, ...others.map((row) => row.map(shown))]) +
        (passed.length === 0
          ? ''
          : `\n${counted(passed.length, 'known test passes', 'known tests pass')}, with ${counted(passedCases, 'case')}.`),
      ...[failed, growing, unsound].map((alike) => firstOf(alike, folder)),
    ],
    sections: async () => [
      section(
        'Tests',
        html`<p class="quiet">A case stops if its walk ends, or its search ends with the right verdict. It is undecided if a budget cut it. The census counts formulas, and one stops if all its walks end. Finding nothing proves nothing.</p>`,
        table(
          head,
          rows.map((row) => row.map((cell) => cell || '')),
        ),
      ),
      await findingsSection('Unsound closures and simulations', summary, unsound, evidenceOf),
      await findingsSection('Walks that still grow', summary, growing, evidenceOf),
      await findingsSection('Failures', summary, failed, evidenceOf),
    ],
  };
}

/** Two tests may come upon the same search or walk, and each then keeps a finding of its own. */
function distinct(findings: readonly StoredFinding[]): StoredFinding[] {
  const keys = findings.map((finding) => {
    const orders = 'branch' in finding ? [finding.branch, finding.lift] : [];
    return [finding.kind, finding.logic, finding.formula, ...orders].join(' ');
  });
  return findings.filter((_, at) => keys.indexOf(keys[at]) === at);
}

function secondPassSentence({ secondPass: { tried, settled, untried } }: Judgement): string | undefined {
  if (tried === 0) return undefined;
  const rest = untried === 0 ? '' : ` There was no time for ${grouped(untried)} more.`;
  return `A second pass tried ${counted(tried, 'undecided case')} with a larger budget, and settled ${grouped(settled)}.${rest}`;
}

/** What one seed has found, the next may miss. */
function rememberingSentence({ summary: { folder, record, findings } }: Judgement): string | undefined {
  const known = [...((record.settings.known as string[] | undefined) ?? []), ...(findings.size > 0 ? [folder] : [])];
  if (known.length === 0) return undefined;
  const command = shellCommand(['birel', 'judge', ...flagsOf({ ...record.settings, known })]);
  return `To hold the next version of the rules to all that was found: ${command}`;
}

/** The known cases are the least that a rule must pass, so one that is left open keeps the run from being green. */
function knownCoverage(undecided: readonly StoredRow[]): Coverage {
  if (undecided.length === 0) return {};
  const { test, logic, reason } = undecided[0];
  const first = `"${test}" in ${logic.toUpperCase()}${reason ? `: ${reason}` : ''}`;
  return {
    sentence: `${counted(undecided.length, 'known case')} stayed undecided, such as ${first}.`,
    unchecked: 'Cannot tell',
  };
}

/** One finding of each sort is enough for the terminal. */
function firstOf([first, ...others]: readonly StoredFinding[], folder: string): string {
  if (first === undefined) return '';
  const file = findingPath(folder, first.id);
  const text = describeFinding(first, file);
  return others.length === 0
    ? text
    : `${text}\n  The report has ${others.length} more, and so has ${replayCommand(folder)}`;
}

function evidenceOf(finding: StoredFinding): Content | Promise<Content> {
  if (isFault(finding)) return faultEvidence(finding);
  return finding.kind === 'suspect' ? suspectEvidence(finding) : undefined;
}
