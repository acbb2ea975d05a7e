import { serve } from '../workers/serve.js';
import { playBuildRound } from './build-round.js';
import { measureCase, widestLayer } from './measure.js';
import { measureHotPath, measureSlice } from './measure-hot-path.js';

/** Other releases call the first three in a race, so their inputs and outputs may only gain fields. */
const TASKS = { measureCase, measureHotPath, measureSlice, playBuildRound, widestLayer };
export type BenchTasks = typeof TASKS;

serve(TASKS);
