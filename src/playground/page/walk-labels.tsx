/** The labels of a walk, with their formulas and the lifts that they offer. */
import type { JSX } from 'preact';
import type { LabelView, WalkView } from '../messages.js';
import { Glossed } from './glossed.js';
import { Definitions } from './parts.js';

interface Props {
  readonly walk: WalkView;
  readonly onLift: (move: string) => void;
}

export function lastLabelsOf({ labels, widths }: WalkView): LabelView[] {
  return labels.filter(({ layer }) => layer === widths.length - 1);
}

function Formulas({ formulas, omitted }: LabelView): JSX.Element {
  return (
    <div class="formulas">
      {formulas.map((text) => (
        <span class="chip math" key={text}>
          {text}
        </span>
      ))}
      {omitted > 0 && <span class="quiet">and {omitted} more</span>}
      {formulas.length === 0 && <span class="quiet">No formulas.</span>}
    </div>
  );
}

function Lifts({ label, onLift }: Pick<Props, 'onLift'> & { readonly label: LabelView }): JSX.Element {
  return (
    <>
      {label.unhappy.map(({ text, lift }) => (
        <button
          type="button"
          class="math lift"
          key={lift}
          aria-label={`Lift ${text} at ${label.id}`}
          onClick={() => onLift(lift)}
        >
          Lift {text}
        </button>
      ))}
    </>
  );
}

interface ChosenProps extends Props {
  readonly label: LabelView | undefined;
  readonly onChoose: (id: number) => void;
  readonly onReturn: (layer: number) => void;
}

/** Stands under the picture. Its list does for the keyboard what a click on the picture does. */
export function ChosenLabel({ walk, label, onChoose, onLift, onReturn }: ChosenProps): JSX.Element {
  const layers = [...new Set(walk.labels.map(({ layer }) => layer))];
  const isOld = label !== undefined && label.layer < layers[0];
  const hasNames = label?.formulas.some((text) => text.includes('#'));
  return (
    <section id="chosen" aria-label="The chosen label">
      <div class="row">
        <label for="label">Label</label>
        <select id="label" value={label?.id ?? ''} onChange={(event) => onChoose(Number(event.currentTarget.value))}>
          <option value="" disabled>
            choose
          </option>
          {layers.map((layer) => (
            <optgroup key={layer} label={`Layer ${layer}`}>
              {walk.labels
                .filter((other) => other.layer === layer)
                .map(({ id, unhappy }) => (
                  <option key={id} value={id}>
                    {unhappy.length > 0 ? `${id}, unhappy` : id}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        {label && <Glossed>{`${label.isSuricata ? 'the suricata of' : 'in'} layer ${label.layer}`}</Glossed>}
        {label && <Lifts label={label} onLift={onLift} />}
        {isOld && (
          <button type="button" onClick={() => onReturn(label.layer)}>
            Return to layer {label.layer}, to lift there
          </button>
        )}
        {label && !isOld && !walk.ending && label.unhappy.length === 0 && (
          <span class="quiet">has nothing to lift</span>
        )}
      </div>
      {label ? (
        <Formulas {...label} />
      ) : (
        <p class="quiet">
          Click a label to see its formulas
          {walk.ending ? '.' : ', and to lift one. Those that are underlined have one to lift.'}
        </p>
      )}
      {hasNames && <Definitions lines={walk.definitions} />}
    </section>
  );
}

export function LastLabels({ walk, onLift }: Props): JSX.Element {
  const labels = lastLabelsOf(walk);
  const hidden = (walk.widths.at(-1) ?? 0) - labels.length;
  return (
    <div>
      <h3>The labels of layer {walk.widths.length - 1}</h3>
      {labels.map((label) => (
        <div class="label" key={label.id}>
          <strong>{label.id}</strong>
          <div class="row">
            <Lifts label={label} onLift={onLift} />
            <Formulas {...label} />
          </div>
        </div>
      ))}
      {hidden > 0 && <p class="quiet">And {hidden} more labels.</p>}
    </div>
  );
}
