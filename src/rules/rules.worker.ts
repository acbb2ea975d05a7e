import type { Rule } from '../engines/layers/index.js';
import type { UserModule } from '../engines/option-table.js';
import { serve } from '../workers/serve.js';
import { importModule } from './import-module.js';

/** What a command needs to know of a module before it runs anything. */
export interface Outline {
  readonly names: string[];
  readonly without: readonly Rule[];
}

const TASKS = {
  async outline(module: UserModule): Promise<Outline> {
    const { rules, without = [] } = await importModule(module);
    return { names: rules.map(({ name }) => name), without };
  },
};
export type RuleTasks = typeof TASKS;

serve(TASKS);
