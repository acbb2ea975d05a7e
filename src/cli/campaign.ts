/** Runs a campaign for `fuzz` or `hunt`. */

import type { Finding } from '../harness/findings/finding.js';
import { type CampaignJob, runCampaign } from '../harness/run/campaign.js';
import type { RunFolder } from '../harness/run/run-folder.js';
import type { Workers } from '../harness/workers.js';
import { shellCommand } from '../report/command-line.js';
import { shortened } from '../report/text-table.js';
import { readReport, writeReport } from '../report/write-report.js';
import { announce } from './announce.js';
import type { CampaignFlags } from './flags/run.js';
import { onInterrupt } from './interrupt.js';
import { warn } from './output.js';
import { showProgress } from './progress.js';

export async function conduct(
  run: RunFolder,
  workers: Workers,
  job: CampaignJob,
  { maxFindings, report }: CampaignFlags,
): Promise<void> {
  const progress = showProgress(run);
  onInterrupt(() => workers.close());
  try {
    const onFinding = ({ kind, formula }: Finding): void => progress.note(`${kind}: ${shortened(formula, 100)}`);
    await runCampaign(run, job, { maxFindings, onProgress: progress.update, onFinding });
  } finally {
    workers.close();
    progress.stop();
    run.close();
  }
  await announce(report ? await writeReport(run.path) : readReport(run.path));
  if (run.record.status === 'interrupted')
    warn(`interrupted; to go on: ${shellCommand(['birel', run.record.command, '--resume', '--out', run.path])}`);
}
