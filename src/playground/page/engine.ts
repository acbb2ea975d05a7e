/** The page's handle on one worker. A search reads no messages, so it is stopped by replacing the worker. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Reply, Request } from '../messages.js';

/** The build puts the worker's code into the page. */
const script = URL.createObjectURL(
  new Blob([document.getElementById('worker')?.textContent ?? ''], { type: 'text/javascript' }),
);

/** A browser's message may quote the whole `data:` URL of a library. */
const LONGEST_EXCUSE = 160;

export class Engine {
  #worker: Worker | undefined;
  #listener: ((piece: Reply) => void) | undefined;

  /** Stops whatever was under way. */
  ask(request: Request, listener: (piece: Reply) => void): void {
    this.stop();
    this.#listener = listener;
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
  }

  stop(): void {
    if (this.#listener === undefined) return;
    this.#listener = undefined;
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #start(): Worker {
    const worker = new Worker(script);
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      this.#listener?.(data);
      if (data.isDone) this.#listener = undefined;
    });
    worker.addEventListener('error', ({ message = 'it may have run out of memory' }) => {
      this.#listener?.({ failure: { message: `the worker failed: ${message}` }, isDone: true });
      this.stop();
    });
    return worker;
  }
}

function joined(soFar: Reply, { failure, ...piece }: Reply): Reply {
  const reply = { ...soFar, ...piece, settled: [...(soFar.settled ?? []), ...(piece.settled ?? [])] };
  if (failure === undefined) return reply;
  // Only the picture comes after an answer or a walk. Whether drawing throws or ends the worker, they still stand.
  if ((soFar.answer ?? soFar.walk) === undefined) return { ...reply, failure };
  return {
    ...reply,
    picture: { excuse: `The picture could not be drawn (${failure.message.slice(0, LONGEST_EXCUSE)}).` },
  };
}

export interface Asked {
  /** To the present request, so far. */
  readonly reply: Reply;
  readonly stop: () => void;
  readonly again: () => void;
}

export function useEngine(request: Request | undefined): Asked {
  const engine = useMemo(() => new Engine(), []);
  const [attempt, setAttempt] = useState(0);
  const key = `${attempt} ${JSON.stringify(request)}`;
  const [latest, setLatest] = useState({ key, reply: {} as Reply });
  const add = (piece: Reply): void =>
    setLatest((before) => {
      const soFar = before.key === key ? before.reply : {};
      return { key, reply: joined(soFar, piece) };
    });
  useLayoutEffect(() => {
    setLatest({ key, reply: {} });
    if (request !== undefined) engine.ask(request, add);
    return () => engine.stop();
  }, [key]);
  return {
    reply: latest.key === key ? latest.reply : {},
    stop() {
      engine.stop();
      add({ isStopped: true, isDone: true });
    },
    again: () => setAttempt(attempt + 1),
  };
}
