import { serve } from '../workers/serve.js';
import { playBuildRound } from './build-round.js';
import { measureCase, measureHotPath, widestLayer } from './measure.js';

/** Other releases call the first two in a race, so their inputs and outputs may only gain fields. */
const TASKS = { measureCase, measureHotPath, playBuildRound, widestLayer };
export type BenchTasks = typeof TASKS;

serve(TASKS);
