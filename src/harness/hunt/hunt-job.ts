import { reduceFinding } from '../findings/replay.js';
import { TaskFailure } from '../pool/worker-process.js';
import type { Batch, CampaignJob } from '../run/campaign.js';
import type { Workers } from '../workers.js';
import type { HuntSettings } from './settings.js';

/** Step budgets keep an episode far below this. */
const HANG_SECONDS_PER_CASE = 2;

export function huntJob(workers: Workers, settings: HuntSettings, seed: number): CampaignJob {
  const episode = async (indices: readonly number[], triesLeft = 2): Promise<Batch> => {
    const seconds = 60 + indices.length * HANG_SECONDS_PER_CASE;
    const output = await workers.run('episode', { settings, seed, indices }, { seconds });
    if (!(output instanceof TaskFailure)) return output;
    if (triesLeft > 1) return episode(indices, triesLeft - 1);
    // The hunt goes on, and the episode's cases say why they have no result.
    const cases = indices.map((index) => ({
      index,
      logic: settings.logic,
      verdict: 'unknown',
      class: 'failed',
      reason: output.message,
    }));
    return { cases, growth: [], findings: [] };
  };
  return {
    run: async (indices) => {
      const batches: Batch[] = [];
      for (let first = 0; first < indices.length; first += settings.episode)
        batches.push(await episode(indices.slice(first, first + settings.episode)));
      return {
        cases: batches.flatMap(({ cases }) => cases),
        growth: batches.flatMap(({ growth }) => growth),
        findings: batches.flatMap(({ findings }) => findings),
      };
    },
    reduce: (finding) => reduceFinding(workers, finding),
  };
}
