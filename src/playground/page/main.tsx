import { type JSX, render } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { grouped } from '../../render/text-table.js';
import { MOST } from '../limits.js';
import type { Reply } from '../messages.js';
import { stepOfEdit } from './address.js';
import { DecideView } from './decide-view.js';
import { FormulaField } from './formula-field.js';
import { notationAfterEdit } from './lasting-notation.js';
import { useLinkedState } from './linked-state.js';
import { AFRESH, VIEWS } from './state.js';
import { UnreadLink } from './unread-link.js';
import { WalkView } from './walk-view.js';

const MS_AFTER_TYPING = 150;
const TITLES = { decide: 'Decide', walk: 'Walk' } as const;
const TOO_LONG = `This page takes at most ${grouped(MOST.characters)} characters. The command birel takes longer formulas.`;

/** The value, once it has stood still for a while. */
function useSettled<T>(value: T, ms: number): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}

function Playground(): JSX.Element {
  const linked = useLinkedState();
  const { state, change, visit, type } = linked;
  // Only typing waits. After a link, an example or Back, no earlier verdict may linger.
  const [typed, setTyped] = useState<string>();
  const settled = useSettled(state.formula, MS_AFTER_TYPING);
  const text = typed === state.formula ? settled : state.formula;
  useLayoutEffect(() => setTyped((last) => (last === state.formula ? last : undefined)), [state.formula]);
  // Only a notation that the user has typed outlives its formula.
  const [ownNotation, setOwnNotation] = useState('');
  const isTooLong = text.length > MOST.characters;
  const field = ({ reading, failure }: Reply): JSX.Element => (
    <FormulaField
      text={state.formula}
      onChange={(formula) => {
        const notation =
          state.notation === ownNotation ? ownNotation : notationAfterEdit(state.notation, state.formula, formula);
        // The earlier formula must not linger under another notation.
        setTyped(notation === state.notation ? formula : undefined);
        linked[stepOfEdit(state.formula, formula)]({ ...AFRESH, formula, notation });
      }}
      notation={state.notation}
      onNotation={(notation) => {
        setOwnNotation(notation);
        type({ ...AFRESH, notation });
      }}
      onOffer={(notation) => {
        setOwnNotation('');
        visit({ ...AFRESH, notation });
      }}
      reading={reading}
      failure={isTooLong ? { message: TOO_LONG, text } : failure && { ...failure, text }}
    />
  );
  const View = state.view === 'walk' ? WalkView : DecideView;
  return (
    <main class={state.view}>
      <header>
        <h1>birel</h1>
        <nav class="row" aria-label="Views">
          {VIEWS.map((view) => (
            <button type="button" key={view} aria-pressed={view === state.view} onClick={() => visit({ view })}>
              {TITLES[view]}
            </button>
          ))}
        </nav>
      </header>
      {state.unread.length > 0 && <UnreadLink state={state} visit={visit} />}
      <View
        state={state}
        change={change}
        visit={visit}
        formula={isTooLong || state.unread.length > 0 || text.trim() === '' ? undefined : text}
        field={field}
      />
    </main>
  );
}

render(<Playground />, document.getElementById('app') as HTMLElement);
