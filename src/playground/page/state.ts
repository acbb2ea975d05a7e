/** All that the page shows follows from this, and the link holds it. Whatever a link has besides is dropped. */

import { RANKINGS, RULE_OPTIONS, RULES } from '../../engines/layers/index.js';
import { USUAL_LOGIC } from '../../formats/questions.js';
import type { Logic } from '../../formula/logic.js';
import { findLogic } from '../../formula/logic-names.js';
import { MOST } from '../limits.js';
import type { WalkSetup } from '../messages.js';

export const VIEWS = ['decide', 'walk'] as const;
export const BRANCH_ORDERS = ['left', 'right', 'late'] as const;
export const LAYERS_DRAWN = ['5', '1', '2', '3', 'all'] as const;

export interface State extends Omit<WalkSetup, 'logic'> {
  readonly logic: Logic;
  readonly view: (typeof VIEWS)[number];
  /** For automatic play. */
  readonly order: string;
  /** How many of a walk's last layers the picture has. */
  readonly drawn: (typeof LAYERS_DRAWN)[number];
  /** The chosen one of the countermodel. */
  readonly world?: number;
}

export type Change = (change: Partial<State>) => void;

/** What belongs to one formula in one logic, and so goes when either changes. */
export const AFRESH = { lifts: [], world: undefined } as const;

const FIRST_FORMULA = '□(a ∨ b) ⊃ □a ∨ ◇b';

export function stateIn(hash: string): State {
  const link = new URLSearchParams(hash.slice(1));
  const oneOf = <Word extends string>(name: string, words: readonly Word[]): Word =>
    words.find((word) => word === link.get(name)?.toLowerCase()) ?? words[0];
  const list = (name: string): string[] => link.get(name)?.split(',', MOST.lifts) ?? [];
  return {
    // One character over the limit is enough to be refused.
    formula: link.get('formula')?.slice(0, MOST.characters + 1) ?? FIRST_FORMULA,
    notation: link.get('notation')?.slice(0, MOST.notation) ?? '',
    logic: findLogic(link.get('logic') ?? '') ?? USUAL_LOGIC,
    view: oneOf('view', VIEWS),
    branch: oneOf('branch', BRANCH_ORDERS),
    order: oneOf('order', RANKINGS),
    without: RULES.filter((rule) => list('without').includes(rule)),
    shrink: oneOf('shrink', RULE_OPTIONS.shrink.words),
    drawn: oneOf('drawn', LAYERS_DRAWN),
    lifts: list('lifts').filter((lift) => /^\d{1,6}(\+\d{1,4})?$/.test(lift)),
    world: /^\d{1,6}$/.test(link.get('world') ?? '') ? Number(link.get('world')) : undefined,
  };
}

export function linkTo(state: State): string {
  const usual = stateIn('');
  const names = Object.keys(state) as (keyof State)[];
  const told = names.filter((name) => name === 'formula' || name === 'logic' || `${state[name]}` !== `${usual[name]}`);
  return `#${new URLSearchParams(told.map((name) => [name, `${state[name]}`]))}`;
}
