import { restartClock, serve } from '../workers/serve.js';
import { type BatchInput, runCases } from './cases.js';
import { runTrial } from './run-trial.js';
import type { Trial } from './trial.js';

const TASKS = {
  trial: (trial: Trial) => runTrial(trial),
  batch: (input: BatchInput) =>
    runCases(input, (trial, formula) => {
      restartClock();
      return runTrial(trial, formula);
    }),
};
export type FuzzTasks = typeof TASKS;

serve(TASKS);
