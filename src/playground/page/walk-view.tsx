/** The user plays the adversary, who chooses what to lift. */
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isPaperLogic, PAPER_LOGICS } from '../../formula/logic.js';
import type { Reply, WalkView as View } from '../messages.js';
import { useEngine } from './engine.js';
import { WALKS } from './examples.js';
import { Argument, Definitions, Downloads, Group, Picture, Scrolling } from './parts.js';
import type { ViewProps } from './view.js';
import { WalkControls } from './walk-controls.js';
import { WidthPlot } from './width-plot.js';

const MS_A_MOVE = 600;

export function WalkView({ state, change, formula, field }: ViewProps): JSX.Element {
  const { branch, without, lifts, order } = state;
  const logic = isPaperLogic(state.logic) ? state.logic : PAPER_LOGICS[0];
  /** Lifts that the lift order is still to make. */
  const [count, setCount] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const setup = formula === state.formula ? { formula, logic, branch, without, lifts } : undefined;
  const { reply } = useEngine(setup && { kind: 'walk', setup, extension: count > 0 ? { order, count } : undefined });
  // The last layer stays up while the next is worked out, so that nothing jumps.
  const kept = useRef<Reply>({});
  if (reply.isDone || formula === undefined) kept.current = reply;
  const { walk, picture } = kept.current;
  const current = reply.isDone ? reply.walk : undefined;
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    if (current === undefined) return undefined;
    if (count > 0 || `${current.lifts}` !== `${lifts}`) {
      setCount(0);
      change({ lifts: current.lifts });
      return undefined;
    }
    if (current.ending !== undefined) setPlaying(false);
    const timer = isPlaying ? setTimeout(() => setCount(1), MS_A_MOVE) : undefined;
    return () => clearTimeout(timer);
  }, [current, isPlaying]);

  const goTo = (changed: Parameters<typeof change>[0], more = 0): void => {
    setPlaying(false);
    setCount(more);
    change(changed);
  };
  const lift = (move: string): void => {
    if (current === undefined) return;
    goTo({ lifts: [...current.lifts, move] });
    // The button is about to go.
    heading.current?.focus({ preventScroll: true });
  };
  const canGoOn = walk !== undefined && walk.ending === undefined;
  return (
    <div>
      {field(reply.parsed || reply.failure ? reply : kept.current)}
      <Group name="Examples">
        {Object.entries(WALKS).map(([name, example]) => (
          <button type="button" class="link" key={name} onClick={() => goTo(example.state, example.count)}>
            {name}
          </button>
        ))}
      </Group>
      <WalkControls state={{ ...state, logic }} change={change} />
      {logic !== state.logic && (
        <p role="note">
          The paper's rules are for IS4 and IK4, and not for {state.logic.toUpperCase()}. This walk is in{' '}
          {logic.toUpperCase()}.
        </p>
      )}
      <Group name="Moves">
        <button type="button" disabled={lifts.length === 0} onClick={() => goTo({ lifts: lifts.slice(0, -1) })}>
          Undo
        </button>
        <button type="button" disabled={lifts.length === 0} onClick={() => goTo({ lifts: [] })}>
          Restart
        </button>
        <button type="button" disabled={!canGoOn} onClick={() => goTo({}, 1)}>
          Step
        </button>
        <button type="button" disabled={!canGoOn} onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        {formula !== undefined && !reply.isDone && <progress class="late" aria-label="Working" />}
      </Group>
      {walk && (
        <div aria-busy={current === undefined} id="walk">
          <Scrolling name="Labels in each layer">
            <WidthPlot {...walk} />
          </Scrolling>
          <p class="quiet">Labels in each layer. Where a bar is orange, a rule fired.</p>
          <h2 ref={heading} tabIndex={-1}>
            {walk.heading}
          </h2>
          <div aria-live="polite">
            <Argument text={walk.notes} />
            {walk.ending && <p class="ending">The walk stops here: {walk.ending}.</p>}
          </div>
          <Labels walk={walk} onLift={lift} />
          <h3>The last layers</h3>
          <Picture picture={picture} name="The last layers" />
          <p class="quiet">Each label shows its atoms.</p>
          <h3>On the command line</h3>
          <pre id="command" class="wraps">
            {walk.command}
          </pre>
          {setup && <Downloads subject={setup} />}
        </div>
      )}
    </div>
  );
}

function Labels({ walk, onLift }: { readonly walk: View; readonly onLift: (move: string) => void }): JSX.Element {
  const hidden = (walk.widths.at(-1) ?? 0) - walk.labels.length;
  return (
    <div>
      <h3>{walk.ending ? 'Its labels' : 'Choose an unhappy formula to lift'}</h3>
      {walk.labels.map(({ id, formulas, unhappy }) => (
        <div class="label" key={id}>
          <strong>{id}</strong>
          <span class="row">
            {unhappy.map(({ text, lift }) => (
              <button
                type="button"
                class="math"
                key={lift}
                aria-label={`Lift ${text} at ${id}`}
                onClick={() => onLift(lift)}
              >
                {text}
              </button>
            ))}
          </span>
          <span class="math quiet">{formulas}</span>
        </div>
      ))}
      {hidden > 0 && <p class="quiet">And {hidden} more labels.</p>}
      <Definitions lines={walk.definitions} />
    </div>
  );
}
