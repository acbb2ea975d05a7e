import type { JSX } from 'preact';
import { quoted } from '../../formula/user-text.js';
import type { ViewProps } from './view.js';

/** Stands in the place of an answer, which would be to another question than the link's. */
export function UnreadLink({ state, visit }: Pick<ViewProps, 'state' | 'visit'>): JSX.Element {
  return (
    <div role="alert" class="complaint">
      {state.unread.map(({ name, value, expected }) => (
        <p key={name}>
          In this link, {name} is {quoted(value)}, but it must be {expected}.{' '}
          <button type="button" class="offer" onClick={() => visit({ [name]: state[name] })}>
            Go on with {`${state[name]}` || 'none'}
          </button>
        </p>
      ))}
    </div>
  );
}
