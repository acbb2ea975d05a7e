/** The part of the Walk view that stays in sight: the moves, the picture, and the chosen label. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { pictureCaption } from '../../render/pictures/caption.js';
import { Glossed } from './glossed.js';
import { Picture } from './picture.js';
import { type Change, LAYERS_DRAWN, type State } from './state.js';
import type { Walking } from './use-walk.js';
import { Choice, UnmadeLifts } from './walk-controls.js';
import { ChosenLabel, lastLabelsOf } from './walk-labels.js';

interface Props {
  readonly walking: Walking;
  readonly isWorking: boolean;
  readonly state: State;
  readonly change: Change;
  /** How the walk has ended. */
  readonly children: ComponentChildren;
}

export function WalkStage({ walking, isWorking, state, change, children }: Props): JSX.Element {
  const { shown, isPlaying, setPlaying, step, lift, returnTo, undo, made } = walking;
  const { walk, picture } = shown;
  const canGoOn = walk !== undefined && walk.ending === undefined;
  const label = walk?.labels.find(({ id }) => id === state.label);
  const choose = (id: number): void => change({ label: id });
  const last = walk ? lastLabelsOf(walk) : [];
  const stage = useRef<HTMLDivElement>(null);
  // On a phone the chosen label's formulas may lie under the window's edge.
  useLayoutEffect(() => {
    if (label !== undefined) stage.current?.querySelector('#chosen')?.scrollIntoView({ block: 'nearest' });
  }, [label?.id]);
  /** The button that was pressed is about to go. */
  const keepFocus = (): void => stage.current?.querySelector<HTMLElement>('#label')?.focus({ preventScroll: true });
  return (
    <div class="stage" ref={stage}>
      <fieldset class="row" aria-label="Moves">
        <button type="button" disabled={!canGoOn} onClick={step}>
          Step
        </button>
        <button type="button" disabled={!canGoOn} onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button type="button" disabled={undo === undefined} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={state.lifts.length === 0} onClick={() => returnTo(0)}>
          Restart
        </button>
        {isWorking && <progress class="late" aria-label="Working" />}
      </fieldset>
      <UnmadeLifts made={made} of={state.lifts.length} />
      {children}
      {walk && last.length > 0 && (
        <>
          <Picture
            key={state.formula}
            picture={picture}
            name={`Layers ${walk.firstDrawn} to ${last[0].layer}`}
            lit={label ? [label.id] : []}
            inviting={last.filter(({ unhappy }) => unhappy.length > 0).map(({ id }) => id)}
            inView={(label ?? last.find(({ isSuricata }) => isSuricata) ?? last[0]).id}
            onChoose={choose}
            layers={[...new Set(walk.labels.map(({ layer }) => layer))]}
          >
            <Choice
              name="last layers"
              words={LAYERS_DRAWN.toSorted()}
              value={state.drawn}
              onChoose={(drawn) => change({ drawn })}
            />
          </Picture>
          <ChosenLabel
            walk={walk}
            label={label}
            onChoose={choose}
            onLift={(move) => {
              lift(move);
              keepFocus();
            }}
            onReturn={(layer) => {
              returnTo(layer);
              keepFocus();
            }}
          />
          <div class="quiet">
            <Glossed>{`The newest layer is at the top. ${pictureCaption(state.logic, 'label').join(' ')}`}</Glossed>
          </div>
        </>
      )}
    </div>
  );
}
