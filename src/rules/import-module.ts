/** Imports the module of `--rules` into this thread. It runs with the user's own rights, like any script. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { LAYER_COUNTERS, RULES, type RuleModule, SIMULATES } from '../engines/layers/index.js';
import type { UserModule } from '../engines/option-table.js';
import { InputError } from '../formula/input-error.js';
import { quoted, visible } from '../formula/user-text.js';
import { readText } from '../support/files.js';
import { hostUsersCode } from '../workers/serve.js';
import { cannotLoad, keyOf, type Outline } from './loading.js';

/** What stack traces call a module that is loaded from its text. */
const ALIAS = 'birel-rules';
/** These name columns of cases.csv and growth.csv already. */
const TAKEN_NAMES = [...LAYER_COUNTERS, 'index', 'variant', 'height', 'clusters', 'depth'];

export function oncePerModule<T>(work: (module: UserModule) => T): (module: UserModule) => T {
  const results = new Map<string, T>();
  return (module) => {
    const key = keyOf(module);
    if (!results.has(key)) results.set(key, work(module));
    return results.get(key) as T;
  };
}

export const importModule = oncePerModule(
  async (module): Promise<RuleModule> => checked(await exportsOf(module), module.file),
);

export async function importOutline(module: UserModule): Promise<Outline> {
  const { rules = [], simulates, without = [] } = await importModule(module);
  return { names: [...rules.map(({ name }) => name), ...(simulates ? [SIMULATES] : [])], without };
}

/** From its text if it can stand alone, since that is exact and needs no package.json. Otherwise from its file. */
async function exportsOf({ file, source }: UserModule): Promise<Record<string, unknown>> {
  hostUsersCode();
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
    throw cannotLoad(file, messageOf(error), line);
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
  const refuse = (problem: string): never => {
    throw new InputError(problem, { file });
  };
  const { default: inner, ...named } = exported;
  // Node and compilers add `module.exports` and `__esModule` to a CommonJS module.
  const { rules, simulates, without = [], 'module.exports': _, __esModule, ...others } = { ...Object(inner), ...named };
  const hasRules = Array.isArray(rules) && rules.length > 0;
  if (!hasRules && (simulates === undefined || (rules !== undefined && !Array.isArray(rules))))
    refuse('must export `rules`, a list of one or more { name, apply }, or else `simulates`');
  const [stranger] = [...(typeof inner === 'function' ? ['default'] : []), ...Object.keys(others)];
  if (stranger !== undefined)
    refuse(`exports ${quoted(stranger)}, but birel reads only \`rules\`, \`simulates\` and \`without\``);
  if (simulates !== undefined && typeof simulates !== 'function') refuse('`simulates` must be a function');
  const names = new Set<string>([...TAKEN_NAMES, ...(simulates ? [SIMULATES] : [])]);
  for (const [at, rule] of (rules ?? []).entries()) {
    const name = rule?.name;
    if (typeof name !== 'string' || !/^[a-z][a-z\d-]*$/.test(name))
      return refuse(`rule ${at + 1} needs a name of lower-case letters, digits and hyphens`);
    if (names.has(name) || name in {}) refuse(`the name ${quoted(name)} is taken`);
    const stages = ['apply', 'afterSaturation'].filter((stage) => stage in rule);
    if (stages.length === 0 || stages.some((stage) => typeof rule[stage] !== 'function'))
      refuse(`the rule ${name} needs a function \`apply\`, or \`afterSaturation\``);
    names.add(name);
  }
  if (!Array.isArray(without) || !without.every((rule) => RULES.includes(rule)))
    refuse(`\`without\` must be a list of any of ${RULES.join(', ')}`);
  return { rules, simulates, without };
}

export function messageOf(thrown: unknown): string {
  const text = thrown instanceof Error ? String(thrown) : (JSON.stringify(thrown) ?? typeof thrown);
  return visible(
    text
      .replace(/data:text\/javascript\S+/g, 'its stored text')
      .split('\n')[0]
      .slice(0, 400),
  );
}

export function lineIn(thrown: unknown, file: string): number | undefined {
  const { href, pathname } = pathToFileURL(file);
  const frames = String(Object(thrown).stack).split('\n').slice(1);
  const frame = frames.find((text) => [ALIAS, href, pathname].some((name) => text.includes(`${name}:`)));
  return Number(/:(\d+):\d+\)?$/.exec(frame ?? '')?.[1]) || undefined;
}
