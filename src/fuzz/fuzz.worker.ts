import { handOver, restartClock, serve } from '../workers/serve.js';
import { type FuzzTask, runFuzz } from './episode.js';
import { runTrial } from './run-trial.js';
import type { Trial } from './trial.js';

const TASKS = {
  trial: (trial: Trial) => runTrial(trial),
  episodes: (task: FuzzTask) =>
    runFuzz(
      task,
      (trial, formula) => {
        restartClock();
        return runTrial(trial, formula, 'the first calls');
      },
      handOver,
    ),
};
export type FuzzTasks = typeof TASKS;

serve(TASKS);
