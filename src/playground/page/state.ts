/** All that the page shows follows from this, and the link holds it. Whatever a link has besides is dropped. */

import { RANKINGS, RULE_OPTIONS, RULES } from '../../engines/layers/index.js';
import { USUAL_LOGIC } from '../../formats/questions.js';
import { LOGICS, type Logic } from '../../formula/logic.js';
import { findLogic } from '../../syntax/logic-names.js';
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
  /** The chosen one of the walk. */
  readonly label?: number;
  /** While there are any, nothing is worked out. */
  readonly unread: readonly Unread[];
}

/** A field of the link that decides what is asked, with a value that means nothing here. */
export interface Unread {
  readonly name: 'logic' | 'branch' | 'order' | 'shrink' | 'without' | 'lifts';
  readonly value: string;
  readonly expected: string;
}

export type Change = (change: Partial<State>) => void;

/** What belongs to one formula in one logic, and so goes when either changes. */
export const AFRESH = { lifts: [], world: undefined, label: undefined } as const;

const FIRST_FORMULA = '□(a ∨ b) ⊃ □a ∨ ◇b';

const LIFT = /^\d{1,6}(\+\d{1,4})?$/;

export function stateIn(hash: string): State {
  const link = new URLSearchParams(hash.slice(1));
  const given = (name: string): string => link.get(name)?.trim().toLowerCase() ?? '';
  const unread: Unread[] = [];
  /** What was read from the field, or else its default. */
  const orUsual = <T>(name: Unread['name'], read: T | undefined, usual: T, expected: string): T => {
    if (read === undefined && given(name) !== '') unread.push({ name, value: link.get(name) as string, expected });
    return read ?? usual;
  };
  const wordIn = <Word extends string>(name: string, words: readonly Word[]): Word | undefined =>
    words.find((word) => word === given(name));
  const oneOf = <Word extends string>(name: Unread['name'], words: readonly Word[]): Word =>
    orUsual(name, wordIn(name, words), words[0], `one of ${words.join(', ')}`);
  const numberIn = (name: string): number | undefined =>
    /^\d{1,6}$/.test(given(name)) ? Number(given(name)) : undefined;
  const [names, lifts] = [given('without').split(/\s*,\s*/), given('lifts').split(',', MOST.lifts)];
  const rules = RULES.filter((rule) => names.includes(rule));
  return {
    // One character over the limit is enough to be refused.
    formula: link.get('formula')?.slice(0, MOST.characters + 1) ?? FIRST_FORMULA,
    notation: link.get('notation')?.slice(0, MOST.notation) ?? '',
    logic: orUsual('logic', findLogic(given('logic')), USUAL_LOGIC, `one of ${LOGICS.join(', ')}`),
    view: wordIn('view', VIEWS) ?? VIEWS[0],
    branch: oneOf('branch', BRANCH_ORDERS),
    order: oneOf('order', RANKINGS),
    without: orUsual(
      'without',
      rules.length === new Set(names).size ? rules : undefined,
      [],
      `some of ${RULES.join(', ')}`,
    ),
    shrink: oneOf('shrink', RULE_OPTIONS.shrink.words),
    drawn: wordIn('drawn', LAYERS_DRAWN) ?? LAYERS_DRAWN[0],
    lifts: orUsual(
      'lifts',
      lifts.every((lift) => LIFT.test(lift)) ? lifts : undefined,
      [],
      'label numbers, as in 0,1+2',
    ),
    world: numberIn('world'),
    label: numberIn('label'),
    unread,
  };
}

/** A field that gets a value is no longer unread. */
export function changedState(state: State, change: Partial<State>): State {
  return { ...state, ...change, unread: state.unread.filter(({ name }) => !(name in change)) };
}

/** An unread field keeps its value, so that the link is still refused when it is passed on. */
export function linkTo({ unread, ...state }: State): string {
  const usual = stateIn('');
  const names = Object.keys(state) as (keyof typeof state)[];
  const told = names.filter((name) => name === 'formula' || name === 'logic' || `${state[name]}` !== `${usual[name]}`);
  const link = new URLSearchParams(told.map((name) => [name, `${state[name]}`]));
  for (const { name, value } of unread) link.set(name, value);
  return `#${link}`;
}
