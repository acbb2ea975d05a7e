import { restartClock, serve } from '../workers/serve.js';
import { type EpisodeInput, runEpisode } from './episode.js';
import { confirmSuspect, reduceSuspect } from './suspects.js';
import { score } from './targets.js';

const TASKS = {
  score,
  episode: (input: EpisodeInput) =>
    runEpisode(input, async (entrant) => {
      restartClock();
      try {
        return score(entrant);
      } catch (error) {
        return String(error);
      }
    }),
  confirmSuspect,
  reduceSuspect,
};
export type HuntTasks = typeof TASKS;

serve(TASKS);
