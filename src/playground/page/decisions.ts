/** The searches behind the Decide view. The chosen logic has a worker of its own, so that it waits for no other. */
import { useEffect } from 'preact/hooks';
import type { Logic } from '../../formula/logic.js';
import { type Verdicts, verdictsIn } from '../../render/cube/frontier.js';
import type { Reply, Written } from '../messages.js';
import { useEngine } from './engine.js';

export interface Decisions {
  /** For the chosen logic. */
  readonly reply: Reply;
  readonly verdicts: Verdicts;
  /** What ended the search of the cube early, if anything did. */
  readonly failure: Reply['failure'];
  /** Of a search that is still running, once it has run for a while. */
  readonly progress: Reply['progress'];
  readonly isStopped: boolean;
  readonly stop: () => void;
  readonly again: () => void;
}

export function isSearching({ answer, isDone }: Reply): boolean {
  return answer === undefined && !isDone;
}

export function useDecisions(written: Written | undefined, logic: Logic): Decisions {
  const own = useEngine(written && { kind: 'decide', written, logic });
  const cube = useEngine(written && { kind: 'cube', written });
  const settled = cube.reply.settled ?? [];
  // The logic's own certificate is the one that a link means. Only a slow or stopped search gives way to the cube's.
  const known = settled.find((result) => result.logic === logic && result.verdict !== 'unknown');
  const source = known && settled.find((result) => result.logic === (known.inheritedFrom ?? logic));
  const isLate = own.reply.answer === undefined && (own.reply.progress ?? own.reply.isStopped) !== undefined;
  const lent = useEngine(isLate && source ? { kind: 'inherit', source, logic } : undefined);
  const isLent = lent.reply.answer !== undefined;
  useEffect(() => {
    if (isLent) own.stop();
  }, [isLent]);
  const reply = isLent ? { ...lent.reply, reading: own.reply.reading } : own.reply;
  const searches = isLent ? [cube] : [own, cube];
  const running = searches.filter((search) => isSearching(search.reply));
  const stopped = searches.filter((search) => search.reply.isStopped);
  const result = reply.answer?.result;
  return {
    reply,
    verdicts: verdictsIn(result && !known ? [...settled, result] : settled),
    failure: cube.reply.failure,
    progress: running.map((search) => search.reply.progress).find(Boolean),
    isStopped: stopped.length > 0,
    stop() {
      for (const search of running) search.stop();
    },
    again() {
      for (const search of stopped) search.again();
    },
  };
}
