/** All that the page shows follows from this, and the link holds it. Whatever a link has besides is dropped. */

import { useEffect, useState } from 'preact/hooks';
import { RANKINGS, RULES } from '../../engines/layers/index.js';
import { USUAL_LOGIC } from '../../formats/questions.js';
import type { Logic } from '../../formula/logic.js';
import { findLogic } from '../../formula/logic-names.js';
import { MOST } from '../limits.js';
import type { WalkSetup } from '../messages.js';

export const VIEWS = ['decide', 'walk'] as const;
export const BRANCH_ORDERS = ['left', 'right', 'late'] as const;

export interface State extends Omit<WalkSetup, 'logic'> {
  readonly logic: Logic;
  readonly view: (typeof VIEWS)[number];
  /** For automatic play. */
  readonly order: string;
  /** The chosen one of the countermodel. */
  readonly world?: number;
}

export type Change = (change: Partial<State>) => void;

const FIRST_FORMULA = '□(a ∨ b) ⊃ □a ∨ ◇b';

function stateIn(hash: string): State {
  const link = new URLSearchParams(hash.slice(1));
  const oneOf = <Word extends string>(name: string, words: readonly Word[]): Word =>
    words.find((word) => word === link.get(name)?.toLowerCase()) ?? words[0];
  const list = (name: string): string[] => link.get(name)?.split(',', MOST.lifts) ?? [];
  return {
    // One character over the limit is enough to be refused.
    formula: link.get('formula')?.slice(0, MOST.characters + 1) ?? FIRST_FORMULA,
    logic: findLogic(link.get('logic') ?? '') ?? USUAL_LOGIC,
    view: oneOf('view', VIEWS),
    branch: oneOf('branch', BRANCH_ORDERS),
    order: oneOf('order', RANKINGS),
    without: RULES.filter((rule) => list('without').includes(rule)),
    lifts: list('lifts').filter((lift) => /^\d{1,6}(\+\d{1,4})?$/.test(lift)),
    world: /^\d{1,6}$/.test(link.get('world') ?? '') ? Number(link.get('world')) : undefined,
  };
}

function linkTo(state: State): string {
  const usual = stateIn('');
  const names = Object.keys(state) as (keyof State)[];
  const told = names.filter((name) => name === 'formula' || name === 'logic' || `${state[name]}` !== `${usual[name]}`);
  return `#${new URLSearchParams(told.map((name) => [name, `${state[name]}`]))}`;
}

export function useLinkedState(): [State, Change] {
  const [state, setState] = useState(() => stateIn(location.hash));
  useEffect(() => {
    const follow = (): void => setState(stateIn(location.hash));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const change: Change = (changed) =>
    setState((before) => {
      const next = { ...before, ...changed };
      history.replaceState(null, '', linkTo(next));
      return next;
    });
  return [state, change];
}

/** The value, once it has stood still for a while. */
export function useSettled<T>(value: T, ms: number): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}
