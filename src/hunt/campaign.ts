import type { Campaign } from '../runs/campaign.js';
import { GROWTH_COLUMNS } from '../runs/columns.js';
import { pooledCampaign } from '../runs/pooled-campaign.js';
import { runHunt } from './episode.js';
import { type HuntFinding, huntFindingSchema } from './findings.js';
import { hangSeconds, huntPool, reduceHunted, scoreWatched } from './replay.js';
import type { HuntSettings } from './settings.js';
import { TARGETS } from './targets.js';

const COMMON_COLUMNS = ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'class', 'reason', 'finding'];

export function huntCampaign(settings: HuntSettings, seed: number, workers: number): Campaign<HuntFinding> {
  return pooledCampaign(workers, {
    columns: {
      cases: [...COMMON_COLUMNS, ...TARGETS[settings.target].columns],
      growth: ['index', 'variant', ...GROWTH_COLUMNS],
    },
    findingSchema: huntFindingSchema,
    newPool: huntPool,
    inWorker: (pool, blocks, onPart) =>
      pool.run('episodes', { settings, seed, blocks }, { seconds: hangSeconds(settings), onPart }),
    caseByCase: (pool, blocks, handOver) =>
      runHunt({ settings, seed, blocks }, (entrant) => scoreWatched(pool, entrant), handOver),
    reduce: reduceHunted,
  });
}
