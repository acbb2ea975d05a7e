import type { Formula } from '../formula/formula.js';
import { parsePrinted } from '../syntax/parse.js';
import { handOver, restartClock, serve } from '../workers/serve.js';
import { acrossCube, withoutInheritedCountermodel } from './across-cube.js';
import { type NamedProblem, type ResultOptions, resultOf } from './result-of.js';

const TASKS = {
  decide: ([named, options]: [NamedProblem<string>, ResultOptions]) =>
    resultOf({ ...named, formula: parsePrinted(named.formula) }, options),

  /** Hands over each result. */
  async acrossCube([questions, options]: [NamedProblem<string>[], ResultOptions]): Promise<void> {
    const trees = new Map(
      [...new Set(questions.map(({ formula }) => formula))].map((text) => [text, parsePrinted(text)]),
    );
    const parsed = questions.map((named) => ({ ...named, formula: trees.get(named.formula) as Formula }));
    const around = <T>(work: () => T): T => {
      restartClock();
      return work();
    };
    for await (const result of acrossCube(parsed, options, { around })) handOver(withoutInheritedCountermodel(result));
  },
};
export type DecideTasks = typeof TASKS;

serve(TASKS);
