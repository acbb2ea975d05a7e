import { blameOf } from '../decide/blame-of.js';
import type { RuleOptions } from '../engines/layers/index.js';
import type { Countermodel } from '../kernel/countermodel.js';
import { parsePrinted } from '../syntax/parse.js';
import { handOver, restartClock, serve } from '../workers/serve.js';
import { type FuzzTask, runFuzz } from './episode.js';
import { runTrial } from './run-trial.js';
import type { Trial } from './trial.js';

interface BlameTask extends Pick<Trial, 'formula' | 'logic'> {
  readonly rules: RuleOptions;
  readonly countermodel: Countermodel;
  readonly seconds: number;
}

const TASKS = {
  trial: (trial: Trial) => runTrial(trial),
  blame: ({ formula, logic, rules, countermodel, seconds }: BlameTask) =>
    blameOf({ formula: parsePrinted(formula), logic }, rules, countermodel, { seconds }),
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
