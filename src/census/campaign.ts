import { EXPLORE_MEGABYTES } from '../growth/explore.js';
import { representativesIn } from '../growth/small-formulas.js';
import type { SuspectFinding } from '../hunt/findings.js';
import { counted } from '../render/text-table.js';
import type { Batch } from '../runs/batch.js';
import type { Campaign } from '../runs/campaign.js';
import type { Blocks } from '../runs/episodes.js';
import { pooledCampaign } from '../runs/pooled-campaign.js';
import { printFormula } from '../syntax/print.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { BlockTally, CENSUS_COLUMNS } from './block-tally.js';
import { type Block, blockAt } from './blocks.js';
import type { CensusTasks } from './census.worker.js';
import { smallestOf, suspectSchema } from './findings.js';
import { type CensusSettings, limitsFor, rulesIn } from './settings.js';

/** One block of hard formulas can take as long as hundreds of the others. */
const TASKS_AHEAD = 256;

export function censusCampaign(settings: CensusSettings, workers: number): Campaign<SuspectFinding> {
  const blocksAt = (indices: Blocks): Block[] => indices.map(([index]) => blockAt(index, settings));
  const campaign = pooledCampaign<Pool<CensusTasks>, SuspectFinding>(workers, {
    columns: CENSUS_COLUMNS,
    findingSchema: suspectSchema,
    newPool: (size) => new Pool('census', size, EXPLORE_MEGABYTES),
    inWorker(pool, indices, onPart) {
      const blocks = blocksAt(indices);
      const seconds = Math.max(...blocks.map((block) => hangSeconds(settings, block)));
      return pool.run('blocks', { settings, blocks }, { seconds, onPart });
    },
    async caseByCase(pool, indices, handOver) {
      for (const block of blocksAt(indices)) handOver(await formulaByFormula(pool, block, settings));
    },
    async reduce(pool, finding) {
      const studied = await pool.run('study', finding);
      return studied instanceof TaskFailure ? finding : studied;
    },
  });
  const describe = (index: number): string => {
    const { logic, size } = blockAt(index, settings);
    return `${logic.toUpperCase()} at ${counted(size, 'symbol')}`;
  };
  return { ...campaign, selectFindings: smallestOf, countsNoFirings: true, tasksAhead: TASKS_AHEAD, describe };
}

/** For one formula. Its budget keeps it far below this. */
function hangSeconds(settings: CensusSettings, { logic, size }: Block): number {
  const { steps = Infinity, seconds = Infinity } = limitsFor(settings, logic, size);
  return 60 + Math.ceil(Math.min(steps / 200_000, 2 * seconds));
}

async function formulaByFormula(
  pool: Pool<CensusTasks>,
  block: Block,
  settings: CensusSettings,
): Promise<Batch<SuspectFinding>> {
  const tally = new BlockTally(block, settings);
  const options = { seconds: hangSeconds(settings, block), isUrgent: true };
  for (const representative of representativesIn(block, settings.atoms, rulesIn(settings))) {
    const output = await pool.run('formula', { settings, block, text: printFormula(representative.formula) }, options);
    if (output instanceof TaskFailure) tally.addFailure(representative, output.message);
    else tally.add(representative, { ...output, tallest: () => output.tallest, widest: () => output.widest });
  }
  return tally.batch();
}
