import type { Command } from 'commander';
import type { Reading } from '../../formats/entry.js';
import { ProblemFolder } from '../../formats/problem-folder.js';
import { type Question, questionsIn, USUAL_LOGIC } from '../../formats/questions.js';
import { SYNTAX_NAMES, SYNTAXES, type Syntax, writeProblem } from '../../formats/write-problem.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { isStream, leaveStreamsWithReader, pathsOf } from '../closed-pipe.js';
import { addInputFlags, type InputFlags, readInput } from '../flags/input.js';
import { addExamples, choiceOption } from '../options.js';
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
        'tptp is propositional; tptp-fo and smtlib hold the standard translation; nxf, intohylo and cegarbox are for classical modal provers',
        SYNTAX_NAMES,
      ).default('birel'),
    )
    .option('--out <dir>', 'write one file a formula there')
    .action(convert);
  addExamples(command, [
    "birel convert '□(a ⊃ b) ∧ ◇a ⊃ ◇b' --to latex",
    "birel convert 'Lp > LLp' --notation 'box=L,imp=>'",
    "birel convert '[]a -> a' --to tptp-fo --logic ik4",
    "birel convert '<>a -> []<>a' --to nxf --logic all --out problems",
    'birel convert --file formulas.csv --to smtlib --out problems',
  ]);
}

async function convert(formula: string | undefined, flags: Flags): Promise<void> {
  const { separator, carriesLogic } = SYNTAXES[flags.to];
  const hasSeveralLogics = flags.logic !== undefined && logicsOf(flags.logic).length > 1;
  if (hasSeveralLogics) checkRoomForLogics(flags);
  const paths = pathsOf(formula, flags);
  if (flags.out === undefined) leaveStreamsWithReader(paths);
  const input = readInput(formula, flags);
  const mayBeIdle = !carriesLogic && (flags.logic ?? USUAL_LOGIC) !== USUAL_LOGIC;
  const readings = mayBeIdle ? await ifLogicIsNeeded(input, paths, flags.to) : input;
  const folder = flags.out === undefined ? undefined : new ProblemFolder(flags.out, flags.to);
  const nameOf = ({ entry, logic }: Question): string => (hasSeveralLogics ? `${entry.name}-${logic}` : entry.name);
  const asking = { logic: flags.logic, translate: flags.translate !== undefined };
  let written = 0;
  for await (const question of questionsIn(readings, asking)) {
    const text = question instanceof InputError ? question : textOf(question, flags.to);
    if (text instanceof InputError) reportBadInput(text);
    else if (folder !== undefined) await printLine(folder.add(nameOf(question as Question), text));
    else if (written++ === 0) await printLine(text);
    else if (separator !== undefined) await printLine(separator + text);
    else throw new InputError(`a file in ${flags.to} holds one problem; --out DIR writes one file for each formula`);
  }
}

function checkRoomForLogics({ to, out }: Flags): void {
  const { separator, carriesLogic } = SYNTAXES[to];
  if (!carriesLogic) throw new InputError(`the syntax ${to} names no logic, so --logic cannot name several`);
  if (separator === undefined && out === undefined)
    throw new InputError(`a file in ${to} holds one problem; --out DIR writes one file for each logic`);
}

/** In a syntax that names no logic, `--logic` is refused, before any output, unless a file needs it. */
async function ifLogicIsNeeded(
  readings: AsyncGenerator<Reading>,
  paths: readonly string[],
  syntax: Syntax,
): Promise<AsyncIterable<Reading>> {
  const held: Reading[] = [];
  for (let next = await readings.next(); !next.done; next = await readings.next()) {
    held.push(next.value);
    if (needsLogic(next.value)) return chained(held, readings);
    // A file that needs it is one problem, so its first reading settles a lone stream, which may have no end.
    if (paths.length === 1 && isStream(paths[0])) break;
  }
  await readings.return(undefined);
  for (const reading of held) if (reading instanceof InputError) reportBadInput(reading);
  throw new InputError(`--logic has no effect, as the syntax ${syntax} names no logic`);
}

/** The logic shapes global premises, and takes the place of a system that is none of the cube. */
function needsLogic(reading: Reading): boolean {
  return !(reading instanceof InputError) && (reading.globalPremises ?? reading.lackedSystem) !== undefined;
}

async function* chained(first: readonly Reading[], rest: AsyncIterable<Reading>): AsyncGenerator<Reading> {
  yield* first;
  yield* rest;
}

function textOf({ entry, formula, logic }: Question, syntax: Syntax): string | InputError {
  const text = orInputError(() => writeProblem({ formula, logic }, syntax));
  return text instanceof InputError ? new InputError(text.problem, entry.place) : text;
}
