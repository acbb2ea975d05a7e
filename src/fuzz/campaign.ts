import { GENERATORS } from '../../generators/registry.js';
import type { Campaign } from '../runs/campaign.js';
import { type Blocks, runContained } from '../runs/episodes.js';
import { fingerprintOf } from '../runs/stretches.js';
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
  const pool = fuzzPool(workers, settings.memory);
  // A reduction would otherwise wait for whole episodes between its steps.
  const reducer = fuzzPool(1, settings.memory);
  const corpus = GENERATORS[settings.generator].corpus.map((name) => packageFile('corpus', name));
  const known: KnownFailures = new Map();
  const taskFor = (blocks: Blocks): FuzzTask => ({
    settings,
    seed,
    blocks,
    given: given && Object.fromEntries(blocks.flat().map((index) => [index, given[index]])),
  });
  return {
    columns: FUZZ_COLUMNS,
    fingerprint: fingerprintOf(
      [pool.script, ...corpus],
      given?.map(({ logic, formula }) => `${logic} ${formula}\n`),
    ),
    run: (blocks, handOver) =>
      runContained(
        blocks,
        (onPart) => pool.run('episodes', taskFor(blocks), { seconds: settings.hangAfter, onPart }),
        (rest) => runFuzz(taskFor(rest), (trial) => runWatched(pool, trial), handOver),
        handOver,
      ),
    findingSchema: faultFindingSchema,
    reduce: (finding, onSmaller) => reduceFault(reducer, finding, known, onSmaller),
    isSymptom: ({ tool }) => tool !== undefined,
    stop() {
      pool.close();
      reducer.close();
    },
  };
}
