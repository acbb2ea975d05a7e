/** The walk behind the Walk view, and the moves that can be made on it. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MOST } from '../limits.js';
import type { Reply, WalkSetup } from '../messages.js';
import { useEngine } from './engine.js';
import type { Change } from './state.js';
import { useUndo } from './use-undo.js';
import type { ViewProps } from './view.js';

const MS_A_MOVE = 600;

export interface Walking {
  /** To the present request, so far. */
  readonly reply: Reply;
  /** The last whole reply. It stays up while the next layer is worked out, so that nothing jumps. */
  readonly shown: Reply;
  readonly isPlaying: boolean;
  readonly setPlaying: (isPlaying: boolean) => void;
  readonly step: () => void;
  readonly lift: (move: string) => void;
  readonly returnTo: (layer: number) => void;
  /** Changes a setting, in a way that can be undone. */
  readonly alter: Change;
  /** Absent if there is nothing to undo. */
  readonly undo?: () => void;
  /** How many of the state's lifts the walk has made. The others stay in the state until the next move. */
  readonly made: number;
}

/** There is no `setup` while the user types, or if there is no formula. */
export function useWalk(
  setup: WalkSetup | undefined,
  isEmpty: boolean,
  linked: Pick<ViewProps, 'state' | 'change' | 'visit'>,
): Walking {
  const { state, change } = linked;
  const { alter, takeBack } = useUndo(linked);
  const { lifts, order, drawn } = state;
  /** Lifts that the lift order is still to make. Any other move, such as Back, calls them off. */
  const [owed, setOwed] = useState({ from: state, count: 0 });
  const [isPlaying, setPlaying] = useState(false);
  const count = owed.from === state ? owed.count : 0;
  const extension = count > 0 ? { order, count } : undefined;
  const owe = (): void => setOwed({ from: state, count: count + 1 });
  const mostDrawn = drawn === 'all' ? MOST.lifts + 1 : Number(drawn);
  const { reply } = useEngine(setup && { kind: 'walk', setup, extension, mostDrawn });
  const kept = useRef<Reply>({});
  if (reply.isDone || isEmpty) kept.current = reply;
  const current = reply.isDone ? reply.walk : undefined;

  useLayoutEffect(() => setPlaying(false), [state.formula, state.logic]);
  useLayoutEffect(() => {
    if (current === undefined) return undefined;
    if (extension !== undefined) {
      change({ lifts: current.lifts, label: undefined });
      return undefined;
    }
    if (current.ending !== undefined) setPlaying(false);
    const timer = isPlaying ? setTimeout(owe, MS_A_MOVE) : undefined;
    return () => clearTimeout(timer);
  }, [current, isPlaying, state]);

  const paused =
    <Given extends unknown[]>(move: (...given: Given) => void) =>
    (...given: Given): void => {
      setPlaying(false);
      move(...given);
    };
  // The next walk may number its labels anew, so none stays chosen.
  const goTo = (moves: readonly string[]): void => change({ lifts: moves, label: undefined });
  const made = Math.min(lifts.length, current?.lifts.length ?? lifts.length);
  const undo = takeBack ?? (made > 0 ? () => goTo(lifts.slice(0, made - 1)) : undefined);
  return {
    reply,
    shown: kept.current,
    isPlaying,
    setPlaying,
    step: paused(owe),
    lift: paused((move) => current && goTo([...current.lifts, move])),
    returnTo: paused((layer) => alter({ lifts: lifts.slice(0, layer) })),
    alter: paused(alter),
    undo: undo && paused(undo),
    made,
  };
}
