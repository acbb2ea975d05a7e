import { serve } from '../workers/serve.js';
import { measureCase, measureHotPath } from './measure.js';

const TASKS = { measureCase, measureHotPath };
export type BenchTasks = typeof TASKS;

serve(TASKS);
