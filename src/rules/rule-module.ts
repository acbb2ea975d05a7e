/** Loads the module of `--rules`. It runs with the user's own rights, like any script. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createContext, Script } from 'node:vm';
import {
  hosted,
  LAYER_COUNTERS,
  type LoopRule,
  type OwnRules,
  RULES,
  type Rule,
  type RuleHost,
  type RuleModule,
  type RuleOptions,
} from '../engines/layers/index.js';
import type { UserModule } from '../engines/option-table.js';
import type { EngineOptions } from '../engines/registry.js';
import { InputError } from '../formula/input-error.js';
import { quoted, visible } from '../formula/user-text.js';
import { readText } from '../support/files.js';
import { showWhatIsPrinted } from '../workers/serve.js';

export const SECONDS_A_CALL = 5;
/** What stack traces call a module that is loaded from its text. */
const ALIAS = 'birel-rules';
/** These name columns of cases.csv and growth.csv already. */
const TAKEN_NAMES = [...LAYER_COUNTERS, 'index', 'variant', 'height', 'clusters', 'depth'];

const modules = new Map<string, Promise<RuleModule>>();

/**
 * A watch for a rule that loops costs more than most calls. In an episode, only a thread's first calls get one: a later
 * loop makes the worker hang, and the case is then run again alone.
 */
export type Watch = 'every call' | 'the first calls';
const FIRST_CALLS = 1000;

/** The options, with the user's rules ready to run. */
export async function loadedRules<Options extends RuleOptions>(
  options: Options,
  watch: Watch = 'every call',
): Promise<Options & OwnRules> {
  if (options.rules === undefined) return options;
  const { rules } = await moduleOf(options.rules);
  return { ...options, ...hosted(rules, hostFor(options.rules.file, watch)) };
}

export async function withLoadedRules<Options extends EngineOptions>(
  options: Options,
  watch?: Watch,
): Promise<Options> {
  return options.layers?.rules === undefined
    ? options
    : { ...options, layers: await loadedRules(options.layers, watch) };
}

export async function ownRuleNames({ rules }: RuleOptions): Promise<string[]> {
  return rules === undefined ? [] : (await moduleOf(rules)).rules.map(({ name }) => name);
}

/** The built-in rules that the options or their module switch off. */
export async function withoutOf({ rules, without }: RuleOptions): Promise<readonly Rule[] | undefined> {
  const more: readonly Rule[] = (rules && (await moduleOf(rules)).without) ?? [];
  return more.length === 0 ? without : RULES.filter((rule) => more.includes(rule) || without?.includes(rule));
}

function moduleOf(module: UserModule): Promise<RuleModule> {
  // The same text may import other files from another folder.
  const key = `${module.file}\n${module.source}`;
  const loading = modules.get(key) ?? importModule(module).then((exported) => checked(exported, module.file));
  modules.set(key, loading);
  return loading;
}

/** From its text if it can stand alone, since that is exact and needs no package.json. Otherwise from its file. */
async function importModule({ file, source }: UserModule): Promise<Record<string, unknown>> {
  showWhatIsPrinted();
  const text = Buffer.from(`${source}\n//# sourceURL=${ALIAS}`).toString('base64');
  const load = (url: string): Promise<Record<string, unknown>> => import(url);
  try {
    return await load(`data:text/javascript;base64,${text}`).catch((error) => {
      if (!existsSync(file) || readText(file) !== source) throw error;
      return load(pathToFileURL(file).href).catch((second) => {
        throw error instanceof SyntaxError ? error : second;
      });
    });
  } catch (error) {
    const line = error instanceof SyntaxError ? lineOfSyntaxError(source) : lineIn(error, file);
    throw new InputError(`cannot be loaded: ${messageOf(error)}`, { file, line });
  }
}

/** Node gives the place only when it prints the error itself. */
function lineOfSyntaxError(source: string): number | undefined {
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], {
    input: source,
    encoding: 'utf8',
  });
  return Number(/^\[stdin\]:(\d+)/m.exec(stderr)?.[1]) || undefined;
}

function checked(exported: Record<string, unknown>, file: string): RuleModule {
  const { rules, without = [] } = Object('rules' in exported ? exported : exported.default);
  const refuse = (problem: string): never => {
    throw new InputError(problem, { file });
  };
  if (!Array.isArray(rules) || rules.length === 0) refuse('must export `rules`, a list of one or more { name, apply }');
  const names = new Set<string>(TAKEN_NAMES);
  for (const [at, rule] of (rules as Partial<LoopRule>[]).entries()) {
    const name = rule?.name;
    if (typeof name !== 'string' || !/^[a-z][a-z\d-]*$/.test(name))
      return refuse(`rule ${at + 1} needs a name of lower-case letters, digits and hyphens`);
    if (names.has(name) || name in {}) refuse(`the name ${quoted(name)} is taken`);
    if (typeof rule.apply !== 'function') refuse(`the rule ${name} needs a function \`apply\``);
    names.add(name);
  }
  if (!Array.isArray(without) || !without.every((rule) => RULES.includes(rule)))
    refuse(`\`without\` must be a list of any of ${RULES.join(', ')}`);
  return { rules, without };
}

let caller: { readonly script: Script; readonly context: { call?: () => unknown } } | undefined;

let calls = 0;

function hostFor(file: string, watch: Watch): RuleHost {
  return {
    file,
    // Only `vm` can stop a loop without ending its thread.
    watching(call) {
      if (watch === 'the first calls' && ++calls > FIRST_CALLS) return call();
      caller ??= { script: new Script('call()'), context: createContext() };
      caller.context.call = call;
      return caller.script.runInContext(caller.context, { timeout: SECONDS_A_CALL * 1000, displayErrors: false });
    },
    describe: (thrown) =>
      Object(thrown).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? { what: `did not return within ${SECONDS_A_CALL} s`, isLate: true }
        : { what: `threw ${messageOf(thrown)}`, line: lineIn(thrown, file) },
  };
}

function messageOf(thrown: unknown): string {
  const text = thrown instanceof Error ? String(thrown) : (JSON.stringify(thrown) ?? typeof thrown);
  return visible(
    text
      .replace(/data:text\/javascript\S+/g, 'its stored text')
      .split('\n')[0]
      .slice(0, 400),
  );
}

function lineIn(thrown: unknown, file: string): number | undefined {
  const { href, pathname } = pathToFileURL(file);
  const frames = String(Object(thrown).stack).split('\n').slice(1);
  const frame = frames.find((text) => [ALIAS, href, pathname].some((name) => text.includes(`${name}:`)));
  return Number(/:(\d+):\d+\)?$/.exec(frame ?? '')?.[1]) || undefined;
}
