import type { Command } from 'commander';
import { caseAt, casesPerFormula, countCases, GENERATORS } from '../../../generators/registry.js';
import { csvHeader, csvLines } from '../../formats/csv-cells.js';
import type { LogicChoice } from '../../syntax/logic-names.js';
import { printFormula } from '../../syntax/print.js';
import { endWithReader } from '../closed-pipe.js';
import { addSourceFlags, refuseUnreadFlags, type SourceFlags, sourceOf } from '../flags/source.js';
import { addExamples, logicsOption, refuseFlags, seedOption, wholeNumber, withImpliedDefault } from '../options.js';
import { printLine } from '../output.js';

interface Flags extends SourceFlags {
  readonly seed: number;
  readonly count?: number;
  readonly logic?: LogicChoice;
  readonly csv?: boolean;
}

const COLUMNS = ['name', 'logic', 'expected', 'formula'];

export function define(command: Command): void {
  addSourceFlags(command)
    .option(
      '--count <n>',
      'formulas (default: 10; all for exhaustive; 1 for a family, which counts down from --size)',
      wholeNumber(1),
    )
    .addOption(seedOption().default(1))
    .addOption(
      withImpliedDefault(
        logicsOption(
          'each case draws one of these, by default of both; formulas from valid, invalid and branching have their verdict in every one',
        ),
        'both',
      ),
    )
    .option('--csv', 'print a table with the logic and, where it is known, the verdict')
    .action(generate);
  addExamples(command, [
    'birel generate --generator kurucz --count 100 --seed 7 | birel decide --file -',
    'birel generate --generator pigeonhole --size 6',
    'birel generate --generator valid --count 1000 --csv > theorems.csv',
    'birel generate --logic all --count 1000 --csv > cube.csv',
  ]);
}

async function generate(flags: Flags, command: Command): Promise<void> {
  refuseUnreadFlags(command);
  const source = { ...sourceOf(flags), logic: flags.logic };
  const { printed, count: listed, ignoresLogic } = GENERATORS[source.generator];
  const why = `has no effect on the generator ${source.generator}`;
  if (listed) refuseFlags(command, ['seed'], `${why}, which goes through a list`);
  if (ignoresLogic && !flags.csv) refuseFlags(command, ['logic'], `${why}, except in the table of --csv`);
  // Without the logic beside it, a formula that comes once in each logic is printed once.
  const stride = flags.csv ? 1 : casesPerFormula(source);
  const asked = flags.count === undefined ? printed * casesPerFormula(source) : flags.count * stride;
  const count = printed === Infinity ? Math.min(asked, countCases(source)) : asked;
  endWithReader();
  if (flags.csv) await printLine(csvHeader(COLUMNS).trimEnd());
  for (let index = 0; index < count; index += stride) {
    const { generator, logic, expected, formula } = caseAt(source, flags.seed, index);
    const row = { name: `${generator}-${index}`, logic, expected, formula: printFormula(formula) };
    await printLine(flags.csv ? csvLines([row], COLUMNS).trimEnd() : row.formula);
  }
}
