import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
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

test.each([
  ['a finding', false],
  ['a symptom', true],
])(
  'the duration cuts the reduction of %s, keeps its best, and leaves the rest to a resumption',
  async (_, isSymptom) => {
    vi.useFakeTimers({ toFake: ['performance', 'setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const out = join(scratchFolder(), 'run');
    const rowOf = (index) => ({
      index,
      formula: 'a & b & c',
      logic: 'is4',
      verdict: 'invalid',
      finding: index === 0 ? 'crash-00000000' : undefined,
    });
    const finding = {
      ...FINDING_FORMAT,
      id: 'crash-00000000',
      kind: 'crash',
      message: '',
      formula: 'a & b & c',
      logic: 'is4',
    };
    const plan = { command: 'fuzz', seed: 1, settings: {}, duration: 20, shard: WHOLE, blockSize: 1, workers: 1 };
    const opening = { ifTaken: 'resume', columns: { cases: Object.keys(rowOf(0)), growth: [] }, kinds: RUN_KINDS };
    const stop = vi.fn();
    const run = async ([[index]], handOver) => {
      if (index > 1) throw new PoolClosed();
      handOver({ cases: [rowOf(index)], growth: [], findings: index === 0 ? [finding] : [], notes: [] });
    };
    const runWith = async (reduce) => {
      const folder = await RunFolder.open(out, newRunRecord(plan), opening);
      const campaign = { findingSchema, run, reduce, stop, isSymptom: () => isSymptom };
      await runCampaign(folder, campaign, { onProgress() {}, onFinding() {} });
      folder.close();
      const stored = findingsIn(out).map(({ formula, unreduced }) => [formula, unreduced]);
      return [folder.record.status, casesOf(out).length, stored];
    };
    const slowly = (result) => async (found, onSmaller) => {
      stop.mockClear();
      onSmaller({ ...found, formula: 'a & b' });
      vi.advanceTimersByTime(70_000);
      if (stop.mock.calls.length > 0) throw new PoolClosed();
      return { ...found, formula: result };
    };
    expect(await runWith(slowly('b'))).toEqual(['finished', 2, [['a & b', true]]]);
    expect(await runWith(slowly('a'))).toEqual(['finished', 2, [['a', undefined]]]);
  },
);
