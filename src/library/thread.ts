/** What the library's worker threads run. */
import { serve } from '../workers/serve.js';
import { TASKS } from './tasks.js';
import { WALK_TASKS } from './walk-tasks.js';

export type LibraryTasks = typeof TASKS & typeof WALK_TASKS;

const STANDARD_ERROR = 2;

serve({ ...TASKS, ...WALK_TASKS }, STANDARD_ERROR);
