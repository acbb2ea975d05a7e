import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { ownRuleNames } from '../../decide/rule-module.js';
import { RULE_OPTIONS, type RuleOptions } from '../../engines/layers/options.js';
import { valuesIn } from '../../engines/option-table.js';
import { JUDGE_COLUMNS } from '../../judge/cases.js';
import { judgeLine } from '../../judge/judge-line.js';
import { runJudge } from '../../judge/run-judge.js';
import { withOwnRules } from '../../runs/columns.js';
import { writeReport } from '../../runs/report/page.js';
import { WHOLE } from '../../runs/shard.js';
import { announce, announceAsJson } from '../announce.js';
import { addOptionFlags, warnOfIdleVariants } from '../flags/engine.js';
import { addOutFlags, type OutFlags, openRun } from '../flags/run.js';
import { onInterrupt } from '../interrupt.js';
import { addExamples, refuseFlags, seconds, seedOption, workersOption } from '../options.js';
import { RUN_KINDS } from '../run-kinds.js';

interface Flags extends RuleOptions, OutFlags {
  readonly duration: number;
  readonly seed: number;
  readonly workers: number;
  readonly json?: boolean;
}

const USUAL_SECONDS = 60;

export function define(command: Command): void {
  addOptionFlags(command, RULE_OPTIONS)
    .option(
      '--duration <seconds>',
      'for fuzzing and hunting together; 0 tries only what is known',
      (text) => (/^0+(\.0*)?(ms|s|m|h)?$/.test(text.trim()) ? 0 : seconds(text)),
      USUAL_SECONDS,
    )
    .addOption(seedOption('for fuzzing and hunting').default(1))
    .addOption(workersOption('parallel workers').default(availableParallelism(), 'one a core'))
    .option('--json', 'print one JSON object');
  addOutFlags(command).action(judge);
  addExamples(command, [
    'birel judge --rules my-rule.mjs',
    'birel judge --rules my-rule.mjs --duration 0 --json',
    'birel judge --shrink as-printed --repetition anywhere --duration 10m',
  ]);
}

async function judge(flags: Flags, command: Command): Promise<void> {
  const { duration, seed, workers } = flags;
  if (duration === 0) refuseFlags(command, ['seed'], 'has no effect under --duration 0');
  warnOfIdleVariants(command);
  const rules = valuesIn(RULE_OPTIONS, flags);
  const settings = { ...rules, duration, ...(duration > 0 && { seed }) };
  const plan = { command: 'judge', seed, settings, shard: WHOLE, blockSize: 1, workers };
  const run = await openRun(flags, plan, { columns: withOwnRules(JUDGE_COLUMNS, await ownRuleNames(rules)) });
  const stopping = new AbortController();
  onInterrupt(() => stopping.abort());
  try {
    await runJudge(run, { rules, campaigns: [], signal: stopping.signal });
  } finally {
    run.close();
  }
  const report = await writeReport(run.path, RUN_KINDS);
  await (flags.json ? announceAsJson(report, judgeLine(report)) : announce(report));
}
