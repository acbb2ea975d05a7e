import type { Campaign } from '../runs/campaign.js';
import { GROWTH_COLUMNS } from '../runs/columns.js';
import { runContained } from '../runs/episodes.js';
import { fingerprintOf } from '../runs/stretches.js';
import { runHunt } from './episode.js';
import { type HuntFinding, huntFindingSchema } from './findings.js';
import { hangSeconds, huntPool, reduceHunted, scoreWatched } from './replay.js';
import type { HuntSettings } from './settings.js';
import { TARGETS } from './targets.js';

const COMMON_COLUMNS = ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'class', 'reason', 'finding'];

export function huntCampaign(settings: HuntSettings, seed: number, workers: number): Campaign<HuntFinding> {
  const pool = huntPool(workers);
  // A reduction would otherwise wait for whole episodes between its steps.
  const reducer = huntPool(1);
  return {
    columns: {
      cases: [...COMMON_COLUMNS, ...TARGETS[settings.target].columns],
      growth: ['index', 'variant', ...GROWTH_COLUMNS],
    },
    fingerprint: fingerprintOf([pool.script]),
    run: (blocks, handOver) =>
      runContained(
        blocks,
        (onPart) => pool.run('episodes', { settings, seed, blocks }, { seconds: hangSeconds(settings), onPart }),
        (rest) => runHunt({ settings, seed, blocks: rest }, (entrant) => scoreWatched(pool, entrant), handOver),
        handOver,
      ),
    findingSchema: huntFindingSchema,
    reduce: (finding, onSmaller) => reduceHunted(reducer, finding, onSmaller),
    stop() {
      pool.close();
      reducer.close();
    },
  };
}
