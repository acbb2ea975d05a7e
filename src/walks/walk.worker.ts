import { loadedRules } from '../rules/rule-module.js';
import { serve } from '../workers/serve.js';
import { type ShowRequest, shownWalk } from './shown-walk.js';

const TASKS = { show: async (request: ShowRequest) => shownWalk(await loadedRules(request)) };
export type WalkTasks = typeof TASKS;

serve(TASKS);
