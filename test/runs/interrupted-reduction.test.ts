import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RUN_KINDS } from '../../src/cli/run-kinds.js';
import { runCampaign } from '../../src/runs/campaign.js';
import { FINDING_FORMAT, findingSchema } from '../../src/runs/findings.js';
import { RunFolder } from '../../src/runs/run-folder.js';
import { newRunRecord } from '../../src/runs/run-record.js';
import { WHOLE } from '../../src/runs/shard.js';
import { PoolClosed } from '../../src/workers/pool.js';
import { scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { findingsIn } from '../support/runs.js';

test('a run that stops while reducing has recorded the case, and reduces it when resumed', async () => {
  const out = join(scratchFolder(), 'run');
  const row = { index: 0, formula: 'a & b', logic: 'is4', verdict: 'invalid', finding: 'crash-00000000' };
  const finding = { ...FINDING_FORMAT, ...row, id: row.finding, kind: 'crash', message: '' };
  const columns = { cases: Object.keys(row), growth: [] };
  const runWith = async (reduce) => {
    const plan = { command: 'fuzz', seed: 1, settings: {}, count: 1, shard: WHOLE, blockSize: 1, workers: 1 };
    const folder = await RunFolder.open(out, newRunRecord(plan), { ifTaken: 'resume', columns, kinds: RUN_KINDS });
    const run = async (_, handOver) => handOver({ cases: [row], growth: [], findings: [finding], notes: [] });
    await runCampaign(folder, { findingSchema, run, reduce, stop() {} }, { onProgress() {}, onFinding() {} });
    folder.close();
    return [casesOf(out).length, findingsIn(out).map(({ formula, unreduced }) => [formula, unreduced])];
  };
  expect(await runWith(() => Promise.reject(new PoolClosed()))).toEqual([1, [['a & b', true]]]);
  expect(await runWith(async (found) => ({ ...found, formula: 'a' }))).toEqual([1, [['a', undefined]]]);
});
