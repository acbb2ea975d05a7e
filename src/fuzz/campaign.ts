import { GENERATORS } from '../../generators/registry.js';
import type { Campaign } from '../runs/campaign.js';
import type { Blocks } from '../runs/episodes.js';
import { pooledCampaign } from '../runs/pooled-campaign.js';
import { packageFile } from '../support/package-files.js';
import { FUZZ_COLUMNS } from './cases.js';
import { type FuzzTask, runFuzz } from './episode.js';
import { type FaultFinding, faultFindingSchema } from './findings.js';
import type { FuzzCase } from './fuzz-case.js';
import { fuzzPool, type KnownFailures, reduceFault, runWatched } from './replay.js';
import type { FuzzSettings } from './settings.js';

/** With `given`, those are the cases. */
export function fuzzCampaign(
  settings: FuzzSettings,
  { seed, workers }: { readonly seed: number; readonly workers: number },
  given?: readonly FuzzCase<string>[],
): Campaign<FaultFinding> {
  const known: KnownFailures = new Map();
  const taskFor = (blocks: Blocks): FuzzTask => ({
    settings,
    seed,
    blocks,
    given: given && Object.fromEntries(blocks.flat().map((index) => [index, given[index]])),
  });
  return pooledCampaign(workers, {
    columns: FUZZ_COLUMNS,
    findingSchema: faultFindingSchema,
    newPool: (size) => fuzzPool(size, settings.memory),
    files: GENERATORS[settings.generator].corpus.map((name) => packageFile('corpus', name)),
    texts: given?.map(({ logic, formula }) => `${logic} ${formula}\n`),
    inWorker: (pool, blocks, onPart) => pool.run('episodes', taskFor(blocks), { seconds: settings.hangAfter, onPart }),
    caseByCase: (pool, blocks, handOver) => runFuzz(taskFor(blocks), (trial) => runWatched(pool, trial), handOver),
    reduce: (pool, finding, onSmaller) => reduceFault(pool, finding, known, onSmaller),
    isSymptom: ({ tool }) => tool !== undefined,
  });
}
