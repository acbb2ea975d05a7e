import type { Campaign } from '../runs/campaign.js';
import { GROWTH_COLUMNS } from '../runs/columns.js';
import { pooledCampaign } from '../runs/pooled-campaign.js';
import { runHunt } from './episode.js';
import { type HuntFinding, huntFindingSchema } from './findings.js';
import { longCases } from './long-cases.js';
import { hangSeconds, huntPool, probeWatched, reduceHunted } from './replay.js';
import type { Hunt } from './settings.js';
import { TARGETS } from './targets.js';

const COMMON_COLUMNS = ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'class', 'reason', 'finding'];
/** Filled where a case is a formula as the files give it: its name there, and how many they give. */
const FILE_COLUMNS = ['name', 'starts'];

export function huntCampaign(hunt: Hunt, workers: number): Campaign<HuntFinding> {
  const { settings, starts } = hunt;
  return pooledCampaign(workers, {
    columns: {
      cases: [...COMMON_COLUMNS, ...TARGETS[settings.target].columns, ...(starts.length > 0 ? FILE_COLUMNS : [])],
      growth: ['index', 'variant', ...GROWTH_COLUMNS],
    },
    findingSchema: huntFindingSchema,
    newPool: huntPool,
    texts: starts.map(({ logic, formula, branch, lift }) => `${logic} ${formula} ${branch} ${lift}\n`),
    inWorker: (pool, blocks, onPart) =>
      pool.run('episodes', { ...hunt, blocks }, { seconds: hangSeconds(settings), onPart }),
    caseByCase: (pool, blocks, handOver) =>
      runHunt({ ...hunt, blocks }, (hunted) => probeWatched(pool, hunted), handOver),
    followUp: (pool) => longCases(hunt, pool),
    reduce: reduceHunted,
    // A long hunt meets dozens of groups, and each takes seconds to reduce and to prove.
    reducers: workers,
  });
}
