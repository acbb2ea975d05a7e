import type { Command } from 'commander';
import { evaluateIn, worldToExplain } from '../../decide/evaluate.js';
import { type PlacedValue, readJsonValues } from '../../formats/json-values.js';
import { displayName } from '../../formats/lines.js';
import { InputError } from '../../formula/input-error.js';
import type { Logic } from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import { explainForcing } from '../../render/explain/explain-model.js';
import { listed } from '../../render/explain/reasons.js';
import { parseArgument } from '../flags/input.js';
import { addExamples, logicOption, refuseFlags, wholeNumber } from '../options.js';
import { printLine, warn } from '../output.js';

interface Flags {
  readonly model: string;
  readonly logic?: Logic;
  readonly world?: number;
  readonly explain?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .argument('<formula>')
    .requiredOption(
      '--model <file>',
      'JSON with worlds, le, r and valuation, or a result of decide; - for standard input',
    )
    .addOption(logicOption("the logic (default: the result's, or is4)"))
    .option('--world <n>', 'the world to explain (default: one at which the formula fails)', wholeNumber(0))
    .option('--explain', 'also show where each subformula holds')
    .option('--json', 'print one JSON line')
    .action(evaluate);
  addExamples(command, [
    "birel eval '<>a -> []a' --model model.json --explain",
    "birel decide 'a | ~a' --json --certificate | birel eval '~~a' --model -",
  ]);
}

async function evaluate(text: string, flags: Flags, command: Command): Promise<void> {
  if (flags.json && !flags.explain) refuseFlags(command, ['world'], 'needs --explain beside --json');
  const formula = parseArgument(text);
  const { value, place } = await onlyValueIn(flags.model);
  const evaluation = evaluateIn(value, formula, flags.logic, place);
  const { forcing, logic } = evaluation;
  const claim = { world: worldToExplain(evaluation, formula, flags.world), part: formula };
  const explanation =
    flags.json && !flags.explain ? undefined : explainForcing(forcing, claim, { withTable: flags.explain === true });
  const forcedAt = forcing.where(formula);
  if (flags.json)
    return printLine(JSON.stringify({ version: 1, formula: printFormula(formula), logic, forcedAt, explanation }));
  const others = forcing.worlds.filter((world) => !forcing.holds(world, formula));
  const where =
    others.length === 0
      ? 'every world'
      : forcedAt.length === 0
        ? 'no world'
        : `${listed(forcedAt)}, and not at ${listed(others)}`;
  await printLine(
    `${printFormula(formula)}\nin this model of ${logic.toUpperCase()}, forced at ${where}\n${explanation}`,
  );
}

async function onlyValueIn(path: string): Promise<PlacedValue> {
  let first: PlacedValue | undefined;
  for await (const read of readJsonValues(path, warn)) {
    if (read instanceof InputError) throw read;
    if (first !== undefined) throw new InputError('a second model or result begins here; give one', read.place);
    first = read;
  }
  if (first === undefined) throw new InputError('holds no model', { file: displayName(path) });
  return first;
}
