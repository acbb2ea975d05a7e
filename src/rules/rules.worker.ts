import { serve } from '../workers/serve.js';
import { importOutline } from './import-module.js';

const TASKS = { outline: importOutline };
export type RuleTasks = typeof TASKS;

serve(TASKS);
