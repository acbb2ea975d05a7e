import type { Command } from 'commander';
import { orInputError } from '../../formats/entry.js';
import { ProblemFolder } from '../../formats/problem-folder.js';
import { type Question, questionsIn } from '../../formats/questions.js';
import { SYNTAX_NAMES, SYNTAXES, type Syntax, writeProblem } from '../../formats/write-problem.js';
import { InputError } from '../../formula/input-error.js';
import { addInputFlags, type InputFlags, readInput, watchingLogic } from '../flags/input.js';
import { addExamples, choiceOption, warnOfFlags } from '../options.js';
import { printLine, reportBadInput } from '../output.js';

interface Flags extends InputFlags {
  readonly to: Syntax;
  readonly out?: string;
}

export function define(command: Command): void {
  addInputFlags(command.argument('[formula]'))
    .addOption(
      choiceOption(
        '--to <syntax>',
        'tptp is propositional; tptp-fo and smtlib hold the standard translation; nxf and intohylo are for classical modal provers',
        SYNTAX_NAMES,
      ).default('birel'),
    )
    .option('--out <dir>', 'write one file a formula there')
    .action(convert);
  addExamples(command, [
    "birel convert '□(a ⊃ b) ∧ ◇a ⊃ ◇b' --to latex",
    "birel convert '[]a -> a' --to tptp-fo --logic ik4",
    'birel convert --file formulas.csv --to smtlib --out problems',
  ]);
}

async function convert(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const folder = flags.out === undefined ? undefined : new ProblemFolder(flags.out, flags.to);
  const { separator, carriesLogic } = SYNTAXES[flags.to];
  if (!carriesLogic) warnOfFlags(command, ['logic'], `has no effect, as the syntax ${flags.to} names no logic`);
  const readings = readInput(formula, flags);
  const asking = { logic: flags.logic, translate: flags.translate !== undefined };
  let written = 0;
  for await (const question of questionsIn(carriesLogic ? watchingLogic(readings, command) : readings, asking)) {
    const text = question instanceof InputError ? question : textOf(question, flags.to);
    if (text instanceof InputError) reportBadInput(text);
    else if (folder !== undefined) await printLine(folder.add((question as Question).entry.name, text));
    else if (written++ === 0) await printLine(text);
    else if (separator !== undefined) await printLine(separator + text);
    else throw new InputError(`a file in ${flags.to} holds one problem; --out DIR writes one file for each formula`);
  }
}

function textOf({ entry, formula, logic }: Question, syntax: Syntax): string | InputError {
  const text = orInputError(() => writeProblem({ formula, logic }, syntax));
  return text instanceof InputError ? new InputError(text.problem, entry.place) : text;
}
