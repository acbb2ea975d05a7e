/** What `judge --json` prints. */
import { findingPath, kindTold } from '../runs/findings.js';
import type { Report } from '../runs/report/page.js';
import type { Outcome } from './cases.js';
import type { Judgement } from './judgement.js';

export function judgeLine(judgement: Judgement, { headline, file }: Report): object {
  const { folder } = judgement.summary;
  const listed = (outcome: Outcome): object[] =>
    judgement.findingsThat(outcome).map((finding) => ({
      formula: finding.formula,
      logic: finding.logic,
      ...('branch' in finding && { branch: finding.branch, lift: finding.lift }),
      ...(finding.kind === 'suspect' && { outcome: kindTold(finding), doubt: finding.doubt }),
      message: finding.message,
      file: findingPath(folder, finding.id),
    }));
  return {
    version: 1,
    title: headline.title,
    unsound: listed('unsound'),
    growing: listed('still grows'),
    failed: listed('failed'),
    tests: judgement.tests.map(({ test, logic, outcomes, firings }) => ({
      test,
      logic,
      stops: outcomes.of('stops'),
      growing: outcomes.of('still grows'),
      unsound: outcomes.of('unsound'),
      undecided: outcomes.of('undecided'),
      failed: outcomes.of('failed'),
      fired: Object.fromEntries(firings),
    })),
    census: judgement.censuses,
    coverage: headline.coverage,
    report: file,
  };
}
