/**
 * An episode is one guided search, which starts from fresh candidates and knows nothing of any other. A case depends only
 * on those before it in its episode. That is what lets a guided run replay, shard, stop anywhere and resume.
 */
import { Random } from '../support/random.js';
import { type Batch, joinBatches } from './batch.js';
import type { Finding } from './findings.js';

/** The indices of each episode: consecutive, from its first case on. */
export type Blocks = readonly (readonly number[])[];

/** What a product does in one episode. */
export interface Episode<Candidate, F extends Finding> {
  readonly fresh: (index: number) => Candidate;
  /** One that has done well, or nothing if a fresh candidate is due. */
  readonly parent: () => Candidate | undefined;
  /** Nothing, if none came about. */
  readonly child: (parent: Candidate) => Candidate | undefined;
  /** Also weighs the candidate as a parent. */
  readonly run: (candidate: Candidate, index: number) => Promise<Batch<F>>;
}

export type HandOver<F extends Finding> = (batch: Batch<F>) => void;

/** Long enough that messages cost little, and short enough that little is lost or waited for. */
export const BATCH_MS = 100;

export async function runEpisodes<Candidate, F extends Finding>(
  { seed, blocks }: { readonly seed: number; readonly blocks: Blocks },
  begin: (random: Random) => Episode<Candidate, F>,
  handOver: HandOver<F>,
): Promise<void> {
  const done: Batch<F>[] = [];
  let since = performance.now();
  try {
    for (const indices of blocks) {
      const episode = begin(Random.seeded(seed, indices[0], 2));
      for (const index of indices) {
        const parent = episode.parent();
        const batch = await episode.run((parent && episode.child(parent)) ?? episode.fresh(index), index);
        done.push(batch);
        if (batch.findings.length === 0 && performance.now() - since < BATCH_MS) continue;
        handOver(joinBatches(done.splice(0)));
        since = performance.now();
      }
    }
  } finally {
    if (done.length > 0) handOver(joinBatches(done));
  }
}
