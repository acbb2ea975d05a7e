import { serve } from './pool/serve.js';
import { TASKS } from './tasks.js';

serve(TASKS);
