/** Runs a campaign on a terminal. */

import type { RuleOptions } from '../engines/layers/index.js';
import { visible } from '../formula/user-text.js';
import { counted, shortened } from '../render/text-table.js';
import { ownRuleNames } from '../rules/outline.js';
import { type Campaign, runCampaign } from '../runs/campaign.js';
import { withOwnRules } from '../runs/columns.js';
import { shellCommand } from '../runs/command-line.js';
import { type Finding, findingSchema, readFindings } from '../runs/findings.js';
import { readReport, writeReport } from '../runs/report/page.js';
import type { RunFolder } from '../runs/run-folder.js';
import type { RunPlan } from '../runs/run-record.js';
import { announce } from './announce.js';
import { openRun, type RunFlags } from './flags/run.js';
import { onInterrupt } from './interrupt.js';
import { warn } from './output.js';
import { showProgress } from './progress.js';
import { RUN_KINDS } from './run-kinds.js';

export interface Planned<F extends Finding> {
  readonly plan: RunPlan;
  readonly campaign: Campaign<F>;
}

/** Runs it to its end, with a progress bar, and says nothing of the outcome. `onStart` gets what interrupts it. */
export async function runPlanned<F extends Finding>(
  { plan, campaign }: Planned<F>,
  flags: RunFlags,
  onStart: (stop: () => void) => void = onInterrupt,
): Promise<RunFolder> {
  const { rules } = plan.settings as RuleOptions;
  if (rules !== undefined && flags.resume) warn(`running the run's rules, as they were in ${visible(rules.file)}`);
  const columns = campaign.countsNoFirings
    ? campaign.columns
    : withOwnRules(campaign.columns, await ownRuleNames({ rules }));
  const run = await openRun(flags, plan, { ...campaign, columns });
  const progress = showProgress(run, campaign.describe);
  onStart(campaign.stop);
  try {
    const onFinding = ({ kind, formula }: Finding): void => progress.note(`${kind}: ${shortened(formula, 100)}`);
    await runCampaign(run, campaign, { maxFindings: flags.maxFindings, onProgress: progress.update, onFinding });
  } finally {
    campaign.stop();
    progress.stop();
    run.close();
  }
  return run;
}

export async function conduct<F extends Finding>(planned: Planned<F>, flags: RunFlags): Promise<void> {
  const run = await runPlanned(planned, flags);
  await announce(await (flags.report ? writeReport : readReport)(run.path, RUN_KINDS));
  warnOfUnfinished(run);
}

export function warnOfUnfinished(run: RunFolder): void {
  const resume = shellCommand(['birel', run.record.command, '--resume', '--out', run.path]);
  const unreduced = readFindings(run.path, findingSchema).filter((finding) => finding.unreduced).length;
  if (run.record.status === 'interrupted') warn(`interrupted; to go on: ${resume}`);
  else if (unreduced > 0)
    warn(`the time ran out with ${counted(unreduced, 'finding')} not fully reduced; to finish: ${resume}`);
}
