import type { RuleOptions } from '../engines/layers/index.js';
import { InputError } from '../formula/input-error.js';
import type { Watch } from '../rules/rule-host.js';
import { loadedRules } from '../rules/rule-module.js';
import { handOver, restartClock, serve } from '../workers/serve.js';
import { type HuntTask, runHunt } from './episode.js';
import type { SuspectFinding } from './findings.js';
import { growingWalk, periodicLift, type Unordered } from './given-orders.js';
import { reduceSuspect } from './reduce-suspect.js';
import type { HuntCase, Probe } from './scores.js';
import { examine, proving, reexamine, type Walked, withProof } from './suspects.js';
import { followUp, probe } from './targets.js';

async function loaded<Input extends { readonly rules: RuleOptions }>(input: Input, watch?: Watch): Promise<Input> {
  return { ...input, rules: await loadedRules(input.rules, watch) };
}

async function probeOrFailure(hunted: HuntCase): Promise<Probe | string> {
  restartClock();
  try {
    return probe(await loaded(hunted, 'the first calls'));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return String(error);
  }
}

const TASKS = {
  probe: async (hunted: HuntCase) => probe(await loaded(hunted)),
  async followUp(hunted: HuntCase) {
    const started = performance.now();
    return { ...followUp(await loaded(hunted)), ms: performance.now() - started };
  },
  episodes: (task: HuntTask) => runHunt(task, probeOrFailure, handOver),
  examine: async (walked: Walked) => proving(examine(await loaded(walked))),
  reexamine: async (finding: SuspectFinding) => proving(reexamine(await loaded(finding))),
  periodicLift: async (walked: Walked) => periodicLift(await loaded(walked)),
  growingWalk: async (unordered: Unordered) => growingWalk(await loaded(unordered)),
  reduceSuspect: async (finding: SuspectFinding) => withProof(await reduceSuspect(await loaded(finding), handOver)),
};
export type HuntTasks = typeof TASKS;

serve(TASKS);
