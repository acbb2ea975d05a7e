import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Address, type Step } from './address.js';
import { type Change, changedState, linkTo, type State, stateIn } from './state.js';

/** The state, and a way to alter it for each kind of step through the history. */
export function useLinkedState(): { readonly state: State } & Record<Step, Change> {
  const address = useMemo(() => new Address(window), []);
  const [state, setState] = useState(() => stateIn(location.hash));
  // Several changes may come before the next render.
  const latest = useRef(state);
  const show = (next: State): void => {
    latest.current = next;
    setState(next);
  };
  useLayoutEffect(() => {
    const follow = (): void => show(stateIn(address.follow()));
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);
  const by =
    (step: Step): Change =>
    (changed) => {
      const before = linkTo(latest.current);
      show(changedState(latest.current, changed));
      const link = linkTo(latest.current);
      address.go(link, link === before ? 'change' : step);
    };
  return { state, change: by('change'), visit: by('visit'), type: by('type'), retype: by('retype') };
}
