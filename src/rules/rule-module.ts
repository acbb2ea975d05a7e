/** Readies the module of `--rules` for a search. Only workers do this. */

import { hosted, type OwnRules, type RuleOptions } from '../engines/layers/index.js';
import type { EngineOptions } from '../engines/registry.js';
import { importModule } from './import-module.js';
import { hostFor, type Watch } from './rule-host.js';

/** The options, with the user's rules ready to run. */
export async function loadedRules<Options extends RuleOptions>(
  options: Options,
  watch: Watch = 'every call',
): Promise<Options & OwnRules> {
  if (options.rules === undefined) return options;
  return { ...options, ...hosted(await importModule(options.rules), hostFor(options.rules.file, watch)) };
}

export async function withLoadedRules<Options extends EngineOptions>(
  options: Options,
  watch?: Watch,
): Promise<Options> {
  return options.layers?.rules === undefined
    ? options
    : { ...options, layers: await loadedRules(options.layers, watch) };
}
