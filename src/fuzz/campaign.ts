import { GENERATORS } from '../../generators/registry.js';
import type { Campaign } from '../runs/campaign.js';
import { fingerprintOf } from '../runs/stretches.js';
import { packageFile } from '../support/package-files.js';
import { TaskFailure } from '../workers/pool.js';
import { FUZZ_COLUMNS, runCases } from './cases.js';
import type { FaultFinding } from './findings.js';
import { fuzzPool, reduceFault, runWatched } from './replay.js';
import type { FuzzSettings } from './settings.js';

export function fuzzCampaign(settings: FuzzSettings, seed: number, workers: number): Campaign<FaultFinding> {
  const pool = fuzzPool(workers, settings.memory);
  const corpus = GENERATORS[settings.generator].corpus.map((name) => packageFile('corpus', name));
  return {
    columns: FUZZ_COLUMNS,
    fingerprint: fingerprintOf([pool.script, ...corpus]),
    async run(blocks) {
      const input = { settings, seed, indices: blocks.flat() };
      const output = await pool.run('batch', input, { seconds: settings.hangAfter });
      // Running the batch again case by case finds the culprit, and forgives an accident.
      return output instanceof TaskFailure ? runCases(input, (trial) => runWatched(pool, trial)) : output;
    },
    reduce: (finding) => reduceFault(pool, finding),
    stop: () => pool.close(),
  };
}
