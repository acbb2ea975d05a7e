import { parseFormula } from '../formula/parse.js';
import { serve } from '../workers/serve.js';
import { type NamedProblem, type ResultOptions, resultOf } from './result-of.js';

const TASKS = {
  decide: ([named, options]: [NamedProblem<string>, ResultOptions]) =>
    resultOf({ ...named, formula: parseFormula(named.formula) }, options),
};
export type DecideTasks = typeof TASKS;

serve(TASKS);
