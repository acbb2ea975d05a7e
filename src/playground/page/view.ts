import type { JSX } from 'preact';
import type { Reply } from '../messages.js';
import type { Change, State } from './state.js';

export interface ViewProps {
  readonly state: State;
  readonly change: Change;
  /** A change that Back undoes. */
  readonly visit: Change;
  /** The one to work on: none while it is empty or too long, and the earlier one while the user types. */
  readonly formula: string | undefined;
  /** The field, with what the reply says about its text. */
  readonly field: (reply: Reply) => JSX.Element;
}
