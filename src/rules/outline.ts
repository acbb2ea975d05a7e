/**
 * What a command knows of the module of `--rules`. A module may print, keep a timer, exit or loop, so the command's own
 * thread never runs it, and asks a worker.
 */

import type { Rule, RuleOptions } from '../engines/layers/index.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { oncePerModule } from './import-module.js';
import { cannotLoad, joinedWithout, NEVER_LOADS, type Outline, SECONDS_TO_LOAD } from './loading.js';
import type { RuleTasks } from './rules.worker.js';

const outlineOf = oncePerModule(async (module): Promise<Outline> => {
  const outline = await new Pool<RuleTasks>('rules', 1).closingAfter((pool) =>
    pool.run('outline', module, { seconds: SECONDS_TO_LOAD }),
  );
  if (!(outline instanceof TaskFailure)) return outline;
  throw cannotLoad(module.file, outline.kind === 'hang' ? NEVER_LOADS : outline.message);
});

export async function ownRuleNames({ rules }: RuleOptions): Promise<string[]> {
  return rules === undefined ? [] : (await outlineOf(rules)).names;
}

export async function withoutOf({ rules, without }: RuleOptions): Promise<readonly Rule[] | undefined> {
  return rules === undefined ? without : joinedWithout(without, await outlineOf(rules));
}
