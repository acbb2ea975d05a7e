/** A campaign whose episodes and reductions run in pools of workers. */
import { type Pool, TaskFailure } from '../workers/pool.js';
import type { TaskTable } from '../workers/serve.js';
import type { Campaign } from './campaign.js';
import type { Blocks, HandOver } from './episodes.js';
import type { Finding } from './findings.js';
import { fingerprintOf } from './stretches.js';

interface Product<P, F extends Finding>
  extends Pick<Campaign<F>, 'columns' | 'findingSchema' | 'isSymptom' | 'reducers'> {
  readonly newPool: (workers: number) => P;
  /** The files and texts on which the cases depend, beside the worker's script. */
  readonly files?: readonly string[];
  readonly texts?: readonly string[];
  /** Runs whole episodes in one worker. */
  readonly inWorker: (pool: P, blocks: Blocks, handOver: HandOver<F>) => Promise<unknown>;
  /**
   * If that worker fails, what it had not finished is bred again in this process, with a worker for each case. That finds
   * the culprit, keeps the other cases, and forgives an accident.
   */
  readonly caseByCase: (pool: P, blocks: Blocks, handOver: HandOver<F>) => Promise<void>;
  readonly followUp?: (pool: P) => Campaign<F>['followUp'];
  readonly reduce: (pool: P, finding: F, onSmaller?: (smaller: F) => void) => Promise<F>;
}

export function pooledCampaign<P extends Pick<Pool<TaskTable>, 'script' | 'close'>, F extends Finding>(
  workers: number,
  { newPool, files = [], texts, inWorker, caseByCase, followUp, reduce, ...rest }: Product<P, F>,
): Campaign<F> {
  const pool = newPool(workers);
  // A reduction would otherwise wait for whole episodes between its steps.
  const reducer = newPool(rest.reducers ?? 1);
  return {
    ...rest,
    fingerprint: fingerprintOf([pool.script, ...files], texts),
    async run(blocks, handOver) {
      let last = -1;
      const output = await inWorker(pool, blocks, (batch) => {
        last = Math.max(last, batch.cases[batch.cases.length - 1].index);
        handOver(batch);
      });
      const isUnfinished = (indices: readonly number[]): boolean => indices[indices.length - 1] > last;
      if (output instanceof TaskFailure) await caseByCase(pool, blocks.filter(isUnfinished), handOver);
    },
    followUp: followUp?.(pool),
    reduce: (finding, onSmaller) => reduce(reducer, finding, onSmaller),
    stopCases: () => pool.close(),
    stop() {
      pool.close();
      reducer.close();
    },
  };
}
