import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { RULE_OPTIONS, type RuleOptions } from '../../engines/layers/index.js';
import { valuesIn } from '../../engines/option-table.js';
import { supportedLogic } from '../../engines/supported-logics.js';
import { questionsIn } from '../../formats/questions.js';
import { InputError } from '../../formula/input-error.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { EXPLORE_OUTCOMES, USUAL_EXPLORE_STEPS } from '../../growth/explore.js';
import { grouped } from '../../render/text-table.js';
import { Tally } from '../../support/tally.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { exploreAll } from '../../walks/explore-all.js';
import { leaveStreamsWithReader, pathsOf } from '../closed-pipe.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { addFileFlags, type InputFlags, readInput } from '../flags/input.js';
import { addExamples, seconds, someLogics, wholeNumber, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { explorationAtLength, explorationBriefly } from '../show-exploration.js';
import { StatusLine } from '../status-line.js';

interface Flags extends InputFlags, RuleOptions {
  readonly steps?: number;
  readonly timeout?: number;
  readonly workers: number;
  readonly json?: boolean;
}

const STATUSES = { finite: EXIT.ok, endless: EXIT.finding, suspect: EXIT.finding, unknown: EXIT.unknown } as const;

export function define(command: Command): void {
  addFileFlags(command.argument('[formula]')).option(
    '--logic <logic>',
    `the logic (${PAPER_LOGICS.join(', ')}, both); by default the one that a file names, or is4`,
    someLogics(),
  );
  addOptionFlags(command, RULE_OPTIONS)
    .option(
      '--steps <n>',
      `work for each formula (default: ${USUAL_EXPLORE_STEPS.toExponential().replace('+', '')}, or no limit under --timeout)`,
      wholeNumber(1),
    )
    .option('--timeout <seconds>', 'time for each formula', seconds)
    .addOption(workersOption('formulas to explore at once').default(availableParallelism(), 'one a core'))
    .option('--json', 'print one JSON line for each formula and logic')
    .action(run);
  addExamples(command, [
    "birel explore '~~[][]~a'",
    "birel explore '[]<>~~a -> []a' --logic ik4 --repetition anywhere",
    'birel explore --file reports/census/open.csv --timeout 1m',
  ]);
}

async function run(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { logic, timeout, steps = timeout === undefined ? USUAL_EXPLORE_STEPS : undefined } = flags;
  for (const each of logic === undefined ? [] : logicsOf(logic)) supportedLogic(each, PAPER_LOGICS, 'explore');
  refuseIdleVariants(command);
  const rules = valuesIn(RULE_OPTIONS, flags);
  const paths = pathsOf(formula, flags);
  leaveStreamsWithReader(paths);
  const questions = questionsIn(readInput(formula, flags), { logic, translate: flags.translate !== undefined });
  const outcomes = new Tally();
  const status = StatusLine.onTerminal('exploring');
  for await (const line of exploreAll(questions, rules, { steps, seconds: timeout }, flags.workers)) {
    status?.countResult();
    if (line instanceof InputError) reportBadInput(line);
    else if (line instanceof Error) {
      warn(`internal error, please report it: ${line.message}`);
      raiseExitStatus(EXIT.finding);
    } else {
      outcomes.add(line.outcome);
      raiseExitStatus(STATUSES[line.outcome]);
      if (flags.json) await printLine(JSON.stringify(line));
      else await printLine(paths.length === 0 ? explorationAtLength(line, rules) : explorationBriefly(line));
    }
  }
  status?.stop();
  const counts = EXPLORE_OUTCOMES.filter((each) => outcomes.has(each)).map(
    (each) => `${grouped(outcomes.of(each))} ${each}`,
  );
  if (paths.length > 0 && !flags.json && counts.length > 0) await printLine(counts.join(', '));
}
