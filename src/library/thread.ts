/** What the library's worker threads run. */
import { serve } from '../workers/serve.js';
import { TASKS } from './tasks.js';

serve(TASKS);
