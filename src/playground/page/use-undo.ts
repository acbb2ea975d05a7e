/** Lets Undo take back what may cost a walk many lifts at once: Restart, a return, or another setting. */
import { useState } from 'preact/hooks';
import type { WalkSetup } from '../messages.js';
import type { Change, State } from './state.js';
import type { ViewProps } from './view.js';

type Position = Pick<State, keyof WalkSetup>;

export interface Undoing {
  /** A change that both Undo and Back take back. */
  readonly alter: Change;
  /** Present while the walk stands where an alteration left it. */
  readonly takeBack?: () => void;
}

function positionOf({ formula, notation, logic, branch, without, shrink, lifts }: Position): Position {
  return { formula, notation, logic, branch, without, shrink, lifts };
}

const keyOf = (position: Position): string => JSON.stringify(positionOf(position));

export function useUndo({ state, change, visit }: Pick<ViewProps, 'state' | 'change' | 'visit'>): Undoing {
  const [alterations, setAlterations] = useState<readonly { before: Position; after: string }[]>([]);
  const last = alterations.at(-1);
  const alter: Change = (altered) => {
    setAlterations([...alterations, { before: positionOf(state), after: keyOf({ ...state, ...altered }) }]);
    visit({ ...altered, label: undefined });
  };
  if (last?.after !== keyOf(state)) return { alter };
  return {
    alter,
    takeBack() {
      setAlterations(alterations.slice(0, -1));
      change({ ...last.before, label: undefined });
    },
  };
}
