/**
 * What a command knows of the module of `--rules`. A module may print, keep a timer, exit or loop, so the command's own
 * thread never runs it, and asks a worker.
 */

import { RULES, type Rule, type RuleOptions } from '../engines/layers/index.js';
import { InputError } from '../formula/input-error.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { oncePerModule } from './import-module.js';
import type { Outline, RuleTasks } from './rules.worker.js';

const SECONDS_TO_LOAD = 10;

const outlineOf = oncePerModule(async (module): Promise<Outline> => {
  const outline = await new Pool<RuleTasks>('rules', 1).closingAfter((pool) =>
    pool.run('outline', module, { seconds: SECONDS_TO_LOAD }),
  );
  if (!(outline instanceof TaskFailure)) return outline;
  const cause =
    outline.kind === 'hang'
      ? `its top level did not finish within ${SECONDS_TO_LOAD} s; look there for a loop, or an await that never settles`
      : outline.message;
  throw new InputError(`cannot be loaded: ${cause}`, { file: module.file });
});

export async function ownRuleNames({ rules }: RuleOptions): Promise<string[]> {
  return rules === undefined ? [] : (await outlineOf(rules)).names;
}

/** The built-in rules that the options or their module switch off. */
export async function withoutOf({ rules, without }: RuleOptions): Promise<readonly Rule[] | undefined> {
  const more = rules === undefined ? [] : (await outlineOf(rules)).without;
  return more.length === 0 ? without : RULES.filter((rule) => more.includes(rule) || without?.includes(rule));
}
