import { type Batch, type Campaign, joinBatches } from '../runs/campaign.js';
import { GROWTH_COLUMNS } from '../runs/columns.js';
import { fingerprintOf } from '../runs/stretches.js';
import { TaskFailure } from '../workers/pool.js';
import { runEpisode } from './episode.js';
import type { HuntFinding } from './findings.js';
import { HANG_SECONDS, huntPool, reduceHunted, scoreWatched } from './replay.js';
import type { HuntSettings } from './settings.js';
import { TARGETS } from './targets.js';

const COMMON_COLUMNS = ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'class', 'reason', 'finding'];

export function huntCampaign(settings: HuntSettings, seed: number, workers: number): Campaign<HuntFinding> {
  const pool = huntPool(workers);
  const episode = async (indices: readonly number[]): Promise<Batch<HuntFinding>> => {
    const input = { settings, seed, indices };
    const output = await pool.run('episode', input, { seconds: HANG_SECONDS });
    // Breeding here, with a worker for each candidate, finds the culprit and keeps the rest of the episode.
    return output instanceof TaskFailure ? runEpisode(input, (entrant) => scoreWatched(pool, entrant)) : output;
  };
  return {
    columns: {
      cases: [...COMMON_COLUMNS, ...TARGETS[settings.target].columns],
      growth: ['index', 'variant', ...GROWTH_COLUMNS],
    },
    fingerprint: fingerprintOf([pool.script]),
    run: async (blocks) => joinBatches(await Promise.all(blocks.map(episode))),
    reduce: (finding) => reduceHunted(pool, finding),
    stop: () => pool.close(),
  };
}
