import { existsSync, realpathSync } from 'node:fs';
import type { Command } from 'commander';
import { DEFAULT_SUITES, familyCases, SUITE_NAMES, SUITE_STEPS, type SuiteName } from '../../../bench/suites.js';
import { type Baseline, baselineFile, hasToolAnswers, readBaseline } from '../../bench/baseline.js';
import type { BenchTasks } from '../../bench/bench.worker.js';
import { scriptOfBuild } from '../../bench/build-race.js';
import { type BenchItem, benchItems } from '../../bench/cases.js';
import { currentCommit } from '../../bench/commit.js';
import { jsonResult } from '../../bench/json-result.js';
import { proversOf } from '../../bench/provers.js';
import { USUAL_RACE_SECONDS } from '../../bench/race.js';
import { benchColumns, runBench } from '../../bench/run-bench.js';
import { InputError } from '../../formula/input-error.js';
import { shellQuoted, visible } from '../../formula/user-text.js';
import { readReport, writeDerivedFiles, writeReport } from '../../runs/report/page.js';
import { WHOLE } from '../../runs/shard.js';
import { checkWritableFile } from '../../support/files.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { notationText } from '../../syntax/user-notation.js';
import { type Tool, toolIn } from '../../tool/outside-tool.js';
import { DEFAULT_WORKER_MEGABYTES, Pool } from '../../workers/pool.js';
import { announce, announceAsJson, STATUSES } from '../announce.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addOutFlags, type OutFlags, openRun } from '../flags/run.js';
import { addScalingFlags, type ScalingFlags, sizesIn } from '../flags/scaling.js';
import { parseCommand, TOOL_FLAGS } from '../flags/tool.js';
import { addToolsFlags, flagsOfEachTool, type ToolsFlags } from '../flags/tools.js';
import { onInterrupt } from '../interrupt.js';
import { addExamples, numberBetween, refuseFlags, seconds, someOf, wholeNumber, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { showProgress } from '../progress.js';
import { RUN_KINDS } from '../run-kinds.js';

interface Flags extends InputFlags, EngineFlags, OutFlags, ToolsFlags, ScalingFlags {
  readonly suite?: SuiteName[];
  readonly repeat: number;
  readonly workers: number;
  readonly baseline?: string;
  readonly renew?: boolean;
  readonly tolerance: number;
  readonly against?: string;
  readonly againstTool?: string;
  readonly maxSlowdown?: number;
  readonly raceTime: number;
  readonly json?: boolean;
  readonly report: boolean;
}

const USUAL_SECONDS = 10;
const FOR_FILES = `For files and families (without a limit, a file gets --timeout ${USUAL_SECONDS}, and a family --steps ${SUITE_STEPS}):`;

export function define(command: Command): void {
  addOutFlags(command)
    .option(
      '--suite <names>',
      `any of ${SUITE_NAMES.join(',')} (default: all but large; none with --file or --generator)`,
      someOf(SUITE_NAMES),
    )
    .option('--repeat <n>', 'timed runs of each formula; more than one gives a spread', wholeNumber(1, 1000), 1)
    .addOption(workersOption('formulas to run at once; more than one disturbs the timings').default(1))
    .option('--baseline <path>', 'fail on regressions from this baseline or earlier run')
    .option('--tolerance <percent>', 'how far a counter may rise', numberBetween(0, 10_000), 10)
    .option('--renew', 'write this run to --baseline, in place of comparing')
    .option('--against <build>', 'also time this other build and ours in turns')
    .option('--against-tool <command>', 'also time this other version of --tool and that in turns', parseCommand)
    .option(
      '--max-slowdown <percent>',
      'in such a race: fail if ours, or --tool, is shown to be this much slower',
      numberBetween(0, 10_000),
    )
    .option(
      '--race-time <seconds>',
      'after this, a race of one suite starts no more rounds',
      seconds,
      USUAL_RACE_SECONDS,
    )
    .option('--json', 'print one object, with the cases and the changes')
    .option('--no-report', 'leave report.html to a later `report`');
  addToolsFlags(addScalingFlags(command));
  addEngineFlags(addInputFlags(command.optionsGroup(FOR_FILES))).action(bench);
  addExamples(command, [
    'birel bench --baseline bench/baseline.json',
    'birel bench --file problems/ --steps 1e7 --baseline mine.json --renew',
    'birel bench --file formulas.csv --logic all --timeout 1',
    'birel bench --generator fan --size 2-20',
    'birel bench --file problems/ --tool ./a --tool ./b --tool-name A --tool-name B',
    'birel bench --suite families --against ../birel-main --max-slowdown 20',
    `birel bench --file problems/ --tool './my-prover "$BIREL_FILE"' --baseline mine.json`,
    'birel bench --file problems/ --tool ./new-prover --against-tool ./old-prover --max-slowdown 20',
  ]);
}

async function bench(flags: Flags, command: Command): Promise<void> {
  const idle = idleFlags(flags, command);
  const timeout = flags.timeout ?? (flags.file && USUAL_SECONDS);
  const provers = proversOf({ ...flags });
  const tools = flagsOfEachTool(flags).map((own, at) => ({
    ...(toolIn({ ...own, timeout }) as Tool),
    name: provers[at].name,
  }));
  const renew = flags.renew && flags.baseline !== undefined ? baselineFile(flags.baseline) : undefined;
  if (renew !== undefined) checkWritableFile(renew);
  // Read even if it is to be renewed, so that some other file is never overwritten by mistake.
  if (renew !== undefined && existsSync(renew)) readBaseline(renew);
  const items = await itemsOf(flags, command);
  const against =
    flags.against === undefined
      ? undefined
      : { ours: scriptOfBuild(realpathSync(process.argv[1])), theirs: scriptOfBuild(flags.against, items) };
  const baseline = flags.baseline === undefined || flags.renew ? undefined : baselineFor(items, flags.baseline, flags);

  const unstored = ['out', 'overwrite', 'renew', 'workers', 'json', 'report', ...idle];
  const settings = Object.fromEntries(Object.entries(flags).filter(([name]) => !unstored.includes(name)));
  const { workers, repeat, tolerance, maxSlowdown, againstTool, memory = 0 } = flags;
  const plan = {
    command: 'bench',
    seed: 1,
    settings,
    count: items.length,
    shard: WHOLE,
    blockSize: 1,
    workers,
    commit: currentCommit(),
  };
  const run = await openRun(flags, plan, { columns: benchColumns(tools.length) });
  const pool = new Pool<BenchTasks>('bench', workers, Math.max(DEFAULT_WORKER_MEGABYTES, memory * 2));
  const [tool] = tools;
  const slowdown = maxSlowdown && maxSlowdown / 100;
  const progress = showProgress(run);
  onInterrupt(() => pool.close());
  let isRenewed = false;
  try {
    isRenewed = await runBench(run, pool, items, {
      repeat,
      baseline,
      tolerance: tolerance / 100,
      renew,
      tools,
      against,
      againstTool:
        againstTool === undefined ? undefined : tool && { ours: tool, theirs: { ...tool, command: againstTool } },
      raceRules: { tolerance: slowdown, seconds: flags.raceTime },
      onProgress: progress.update,
    });
  } finally {
    pool.close();
    progress.stop();
    run.close();
  }
  const report = flags.report ? await writeReport(run.path, RUN_KINDS) : readReport(run.path, RUN_KINDS);
  if (!flags.report) writeDerivedFiles(run.path, report);
  if (!flags.json) {
    await announce(report);
    if (renew !== undefined) await printLine(`Baseline: ${isRenewed ? '' : 'not written to '}${visible(renew)}`);
    return;
  }
  raiseExitStatus(STATUSES[report.headline.outcome]);
  await announceAsJson(report, jsonResult(report, Number(process.exitCode ?? EXIT.ok)));
}

function baselineFor(items: readonly BenchItem[], file: string, { tool, toolNotation }: Flags): Baseline {
  const baseline = readBaseline(file, items);
  if (!items.some(({ id }) => id in baseline.cases))
    throw new InputError(
      'has none of the cases of this run: give the files and the --logic that it has, or --renew it',
      {
        file,
      },
    );
  // A tool may change its notation, but a forgotten flag would have it asked other formulas.
  const before = notationText(baseline.toolNotation ?? {});
  if (tool !== undefined && toolNotation === undefined && before !== '' && hasToolAnswers(baseline))
    throw new InputError(`its tool ran with --tool-notation ${shellQuoted(before)}: give that again, or --renew it`, {
      file,
    });
  return baseline;
}

/** Refuses those that were given. Gives their names, so that the run does not record their defaults either. */
function idleFlags(flags: Flags, command: Command): string[] {
  const { file, generator, baseline, renew, against, againstTool, suite, tool } = flags;
  const forFiles = command.options.filter((option) => option.helpGroupHeading === FOR_FILES);
  const hasFormulas =
    (file ?? generator) !== undefined || suite === undefined || suite.some((name) => name !== 'hot-paths');
  const rules: [isIdle: boolean, names: string[], why: string][] = [
    [
      !file && !generator,
      forFiles.map((option) => option.attributeName()),
      'is for --file or --generator: a suite has its own formulas, engine and budget',
    ],
    [!file, ['format', 'notation', 'translate'], 'is for --file'],
    [!generator, ['size'], 'needs --generator'],
    [baseline === undefined, ['renew'], 'needs --baseline, the file to write'],
    [baseline === undefined || renew === true, ['tolerance'], 'needs a --baseline to compare with'],
    [(against ?? againstTool) === undefined, ['maxSlowdown', 'raceTime'], 'needs --against or --against-tool'],
    [tool === undefined, [...TOOL_FLAGS, 'toolName', 'againstTool'], 'needs --tool'],
    [!hasFormulas, ['repeat', 'tool'], 'is for formulas, and the hot paths have none'],
  ];
  const idle = rules.filter(([isIdle]) => isIdle);
  for (const [, names, why] of idle) refuseFlags(command, names, why);
  return idle.flatMap(([, names]) => names);
}

async function itemsOf(flags: Flags, command: Command): Promise<BenchItem[]> {
  const { file: paths = [], format, logic, steps, timeout = steps === undefined ? USUAL_SECONDS : undefined } = flags;
  const given = engineOptionsOf(command);
  const options = { ...given, limits: { ...given.limits, seconds: timeout } };
  const files = {
    paths,
    format,
    notation: flags.notation,
    logic,
    translate: flags.translate !== undefined,
    options,
    warn,
    onError: reportBadInput,
  };
  // A budget in steps ends a curve at the same size on every machine.
  const limits = { ...given.limits, steps: steps ?? (flags.timeout === undefined ? SUITE_STEPS : undefined) };
  const members = (flags.generator ?? []).flatMap((family) =>
    familyCases(family, sizesIn(flags.size), logicsOf(logic ?? 'is4'), { ...given, limits }),
  );
  const items = await benchItems(
    flags.suite ?? (paths.length + members.length === 0 ? DEFAULT_SUITES : []),
    files,
    members,
  );
  if (items.length === 0) throw new InputError('there is nothing to measure');
  return items;
}
