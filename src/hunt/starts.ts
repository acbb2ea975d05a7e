/** The formulas of `hunt --file`, with their orders. */
import { parseSchedule, RULE_OPTIONS } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import { REGISTRY } from '../engines/registry.js';
import { lackOf } from '../engines/supported-logics.js';
import type { Reading } from '../formats/entry.js';
import { type Question, questionsIn } from '../formats/questions.js';
import { InputError } from '../formula/input-error.js';
import { printFormula } from '../syntax/print.js';
import { USUAL_WALK } from '../walks/walk-result.js';
import { TaskFailure } from '../workers/pool.js';
import { checkOrders, hasLabelNumbers } from './given-orders.js';
import { type HuntPool, huntPool } from './replay.js';
import type { HuntSettings, Start } from './settings.js';
import { TARGETS } from './targets.js';

/** A bad row goes to `onError`, and the others still count. */
export async function startsIn(
  readings: AsyncIterable<Reading>,
  settings: HuntSettings,
  onError: (error: InputError) => void,
): Promise<Start[]> {
  const starts: Start[] = [];
  const asking = { logic: settings.logic, translate: settings.translate !== undefined };
  await huntPool(1).closingAfter(async (pool) => {
    for await (const question of questionsIn(readings, asking)) {
      const start = question instanceof InputError ? question : await startOrError(question, settings, pool);
      if (start instanceof InputError) onError(start);
      else starts.push(start);
    }
  });
  if (starts.length === 0) throw new InputError('there is no formula to start from');
  return starts;
}

async function startOrError(question: Question, settings: HuntSettings, pool: HuntPool): Promise<Start | InputError> {
  const { entry, logic } = question;
  const { target } = settings;
  const { logics } = REGISTRY[target];
  if (!logics.includes(logic))
    return new InputError(`--target ${target} ${lackOf(logic, logics)}; --logic overrules the file`, entry.place);
  const { branch = USUAL_WALK.branch, lift = USUAL_WALK.lift } = TARGETS[target].walks ? entry : {};
  const start = { name: entry.name, formula: printFormula(question.formula), logic, branch, lift };
  if (!TARGETS[target].walks) return start;
  try {
    checkOrders(start);
    if (!hasLabelNumbers(parseSchedule(lift))) return start;
    const periodic = await pool.run('periodicLift', { ...start, rules: valuesIn(RULE_OPTIONS, settings) });
    if (periodic instanceof TaskFailure) throw new Error(`${entry.name}: ${periodic.message}`);
    return { ...start, lift: periodic };
  } catch (error) {
    if (error instanceof InputError && error.place.file === undefined)
      return new InputError(error.problem, entry.place);
    throw error;
  }
}
