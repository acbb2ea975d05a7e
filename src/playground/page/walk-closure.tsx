import type { JSX } from 'preact';
import { counted } from '../../render/text-table.js';
import type { Closure, WalkSetup } from '../messages.js';
import { useEngine } from './engine.js';

/** A closed branch may look like a proof, so the formula's checked verdict stands beside it. */
export function WalkClosure({
  setup,
  onDecide,
}: {
  readonly setup: WalkSetup;
  readonly onDecide: () => void;
}): JSX.Element {
  const { closure, isDone } = useEngine({ kind: 'closure', setup }).reply;
  return (
    <p id="closure" aria-busy={!isDone}>
      {closureTold(closure)}{' '}
      <button type="button" class="link" onClick={onDecide}>
        {closure?.result.countermodel ? 'See the countermodel' : 'Decide it'}
      </button>
    </p>
  );
}

function closureTold(closure: Closure | undefined): string {
  if (closure === undefined || closure.result.verdict === 'unknown') return 'A walk gives no verdict on the formula.';
  const { verdict, logic, countermodel } = closure.result;
  const told = `the formula is ${verdict} in ${logic.toUpperCase()}, by a checked ${countermodel ? `countermodel of ${counted(countermodel.worlds, 'world')}` : 'proof'}.`;
  return closure.isUnsound
    ? `The printed shrink is unsound here: the search closes every other branch too, and yet ${told}`
    : `A walk gives no verdict, but ${told}`;
}
