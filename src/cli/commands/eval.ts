import type { Command } from 'commander';
import { type Evaluation, evaluateIn, worldToExplain } from '../../decide/evaluate.js';
import { type PlacedValue, readJsonValues } from '../../formats/json-values.js';
import { displayName } from '../../formats/lines.js';
import type { Formula } from '../../formula/formula.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { explainForcing } from '../../render/explain/explain-model.js';
import { listed } from '../../render/explain/reasons.js';
import { type LogicChoice, logicsOf } from '../../syntax/logic-names.js';
import { printFormula } from '../../syntax/print.js';
import { parseArgument } from '../flags/input.js';
import { type NotationFlags, notationOption } from '../flags/notation.js';
import { addExamples, logicsOption, refuseFlags, wholeNumber } from '../options.js';
import { printLine, reportBadInput } from '../output.js';

interface Flags extends NotationFlags {
  readonly model: string;
  readonly logic?: LogicChoice;
  readonly world?: number;
  readonly explain?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .argument('<formula>')
    .requiredOption(
      '--model <file>',
      'JSON with worlds, le, r, valuation and perhaps logic, or a result of decide; - for standard input',
    )
    .addOption(logicsOption("the logics under whose conditions R is closed; by default the model's, or is4"))
    .addOption(notationOption())
    .option('--world <n>', 'the world to explain (default: one at which the formula fails)', wholeNumber(0))
    .option('--explain', 'also show where each subformula holds')
    .option('--json', 'print one JSON line')
    .action(evaluate);
  addExamples(command, [
    "birel eval '<>a -> []a' --model model.json --explain",
    "birel eval '[]a -> a' --model model.json --logic ik,it",
    "birel decide 'a | ~a' --json --certificate | birel eval '~~a' --model -",
  ]);
}

async function evaluate(text: string, flags: Flags, command: Command): Promise<void> {
  if (flags.json && !flags.explain) refuseFlags(command, ['world'], 'needs --explain beside --json');
  const formula = parseArgument(text, 'plain', 'formula', flags.notation);
  const { value, place } = await onlyValueIn(flags.model);
  // A malformed model fails alike in each logic, and that is said once.
  const said = new Set<string>();
  for (const logic of flags.logic === undefined ? [undefined] : logicsOf(flags.logic)) {
    const text = orInputError(() => textOf(evaluateIn(value, formula, logic, place), formula, flags));
    if (!(text instanceof InputError)) await printLine(text);
    else if (!said.has(text.message)) {
      said.add(text.message);
      reportBadInput(text);
    }
  }
}

function textOf(evaluation: Evaluation, formula: Formula, flags: Flags): string {
  const { forcing, logic } = evaluation;
  const claim = { world: worldToExplain(evaluation, formula, flags.world), part: formula };
  const explanation =
    flags.json && !flags.explain ? undefined : explainForcing(forcing, claim, { withTable: flags.explain === true });
  const forcedAt = forcing.where(formula);
  if (flags.json) return JSON.stringify({ version: 1, formula: printFormula(formula), logic, forcedAt, explanation });
  const others = forcing.worlds.filter((world) => !forcing.holds(world, formula));
  const where =
    others.length === 0
      ? 'every world'
      : forcedAt.length === 0
        ? 'no world'
        : `${listed(forcedAt)}, and not at ${listed(others)}`;
  return `${printFormula(formula)}\nin this model of ${logic.toUpperCase()}, forced at ${where}\n${explanation}`;
}

async function onlyValueIn(path: string): Promise<PlacedValue> {
  let first: PlacedValue | undefined;
  for await (const read of readJsonValues(path)) {
    if (read instanceof InputError) throw read;
    if (first !== undefined) throw new InputError('a second model or result begins here; give one', read.place);
    first = read;
  }
  if (first === undefined) throw new InputError('holds no model', { file: displayName(path) });
  return first;
}
