/**
 * What a worker does in a race of builds. Each round starts both builds' own `bench.worker.js` anew, so that a lucky
 * compilation or memory layout is noise between rounds, and no bias of the whole race.
 */
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { InputError } from '../formula/input-error.js';
import { LOADED, type Reply, type Request } from '../workers/protocol.js';
import { restartClock } from '../workers/serve.js';
import type { BenchInput } from './cases.js';
import type { Measurement } from './measurement.js';
import { playRound, type Round, type Side } from './round.js';
import { withoutWaiting } from './without-waiting.js';

export interface BuildRound {
  readonly scripts: Record<Side, string>;
  /** A hot path is given by its name. */
  readonly cases: readonly (BenchInput | string)[];
  readonly round: number;
}

/** Enough for the largest hot path to be compiled well before its last slice. */
const SLICES = 64;

export async function playBuildRound({ scripts, cases, round }: BuildRound): Promise<Round> {
  // A compiler in the background finishes when the machine's load lets it. This way both sides warm up alike.
  setFlagsFromString('--no-concurrent-recompilation');
  const threads = { ours: new Worker(scripts.ours), theirs: new Worker(scripts.theirs) };
  const timeBy =
    (task: string) =>
    async (side: Side, input: BenchInput | string): Promise<number | undefined> => {
      restartClock();
      const isHotPath = typeof input === 'string';
      const before = process.cpuUsage();
      const reply = await ask(threads[side], task, input);
      if (reply.kind !== 'done') {
        // An earlier build may lack a hot path.
        if (isHotPath && side === 'theirs') return undefined;
        const why = reply.kind === 'refused' ? reply.problem : reply.message;
        throw new InputError(`did not ${isHotPath ? `time ${input}` : 'answer every formula'}: ${why}`, {
          file: scripts[side],
        });
      }
      const { verdict, ms }: Measurement = JSON.parse(reply.output as string);
      return verdict === 'unknown' ? undefined : await withoutWaiting(ms, before);
    };
  try {
    // Loading is not timed. Any reply, even to no task, shows that it is over.
    await Promise.all(Object.values(threads).map((thread) => ask(thread, '', {})));
    if (typeof cases[0] !== 'string') return await playRound(cases, round, timeBy('measureCase'));
    const sliced = await playRound(cases, round, timeBy('measureSlice'), SLICES);
    // The other build may be a release that times a hot path only as a whole.
    return sliced.theirs.includes(undefined) ? await playRound(cases, round, timeBy('measureHotPath'), 1) : sliced;
  } finally {
    await Promise.all(Object.values(threads).map((thread) => thread.terminate()));
  }
}

function ask(thread: Worker, task: string, input: unknown): Promise<Reply> {
  thread.postMessage({ id: 0, task, input: JSON.stringify(input) } satisfies Request);
  return new Promise((resolve, reject) => {
    const hear = (message: Reply | typeof LOADED): void => {
      if (message === LOADED) return;
      thread.off('message', hear).off('error', reject);
      resolve(message);
    };
    thread.on('message', hear).on('error', reject);
  });
}
