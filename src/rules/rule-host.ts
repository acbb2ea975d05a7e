/** Calls a user's rules, under a watch for one that loops or is slow. */

import { createContext, Script } from 'node:vm';
import type { RuleHost } from '../engines/layers/index.js';
import { chargeUsersCode, hasUsersCodeOverrun } from '../workers/serve.js';
import { lineIn, messageOf } from './import-module.js';

export const SECONDS_A_CALL = 5;

/**
 * A watch for a rule that loops costs more than most calls. In an episode, only a thread's first calls get one: a later
 * loop makes the worker hang, and the case is then run again alone.
 */
export type Watch = 'every call' | 'the first calls';
const FIRST_CALLS = 1000;

let caller: { readonly script: Script; readonly context: { call?: () => unknown } } | undefined;
let calls = 0;

/** Only `vm` can stop a loop without ending its thread. */
function withinLimit<T>(call: () => T): T {
  caller ??= { script: new Script('call()'), context: createContext() };
  caller.context.call = call;
  return caller.script.runInContext(caller.context, { timeout: SECONDS_A_CALL * 1000, displayErrors: false });
}

export function hostFor(file: string, watch: Watch): RuleHost {
  return {
    file,
    hasOverrun: hasUsersCodeOverrun,
    watching(call) {
      const started = performance.now();
      try {
        return watch === 'the first calls' && ++calls > FIRST_CALLS ? call() : withinLimit(call);
      } finally {
        chargeUsersCode(performance.now() - started);
      }
    },
    describe: (thrown) =>
      Object(thrown).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? { what: `did not return within ${SECONDS_A_CALL} s`, isLate: true }
        : { what: `threw ${messageOf(thrown)}`, line: lineIn(thrown, file) },
  };
}
