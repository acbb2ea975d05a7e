import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { pictureCaption } from '../../render/pictures/caption.js';
import type { Answer, Part, Reply } from '../messages.js';
import { Argument, Group } from './parts.js';
import { Picture } from './picture.js';

interface Props {
  readonly answer: Answer;
  readonly picture: Reply['picture'];
  readonly world: number | undefined;
  readonly onWorld: (world: number | undefined) => void;
}

export function CountermodelView({
  answer: { result, parts, text = '' },
  picture,
  world: chosen,
  onWorld,
}: Props): JSX.Element {
  const [pointed, setPointed] = useState<Part>();
  const worlds = [...Array(parts ? result.countermodel?.worlds : 0).keys()];
  const world = worlds.find((other) => other === chosen);
  const lit = pointed?.forcedAt ?? (world === undefined ? [] : [world]);
  const choose = (other: number): void => onWorld(other === world ? undefined : other);
  return (
    <div>
      {parts && (
        <div>
          <p class="math subformulas">
            <Subformula part={parts} pointed={pointed} onPoint={setPointed} />
          </p>
          <p class="quiet" id="pointed" aria-live="polite">
            {pointed ? (
              <>
                <span>{pointed.text}</span> is forced at {pointed.forcedAt.join(', ') || 'no world'}.
              </>
            ) : (
              'Point at a subformula to light the worlds that force it.'
            )}
          </p>
        </div>
      )}
      <Picture
        picture={picture}
        name="The countermodel"
        lit={lit}
        inView={world}
        start={result.countermodel?.root}
        onChoose={choose}
      />
      <p class="quiet">{pictureCaption(result.logic).join(' ')}</p>
      {parts && (
        <Group name="World">
          {worlds.map((other) => (
            <button type="button" key={other} aria-pressed={other === world} onClick={() => choose(other)}>
              {other}
            </button>
          ))}
        </Group>
      )}
      {parts && world !== undefined && <WhatHolds parts={parts} world={world} />}
      <h3>Why the root fails</h3>
      <Argument text={text} />
    </div>
  );
}

interface SubformulaProps {
  readonly part: Part;
  readonly pointed: Part | undefined;
  readonly onPoint: (part: Part | undefined) => void;
}

/** Its connective or atom is the button, so that no button lies within another. */
function Subformula({ part, ...pointing }: SubformulaProps): JSX.Element {
  const [point, leave] = [(): void => pointing.onPoint(part), (): void => pointing.onPoint(undefined)];
  const main = part.pieces.findIndex((piece) => typeof piece === 'string' && /[^()]/.test(piece));
  const pieces = part.pieces.map((piece, at) => {
    if (typeof piece !== 'string') return <Subformula key={at} part={piece} {...pointing} />;
    if (at !== main) return piece;
    return (
      <button
        type="button"
        key={at}
        aria-label={part.text}
        onMouseEnter={point}
        onFocus={point}
        onClick={point}
        onMouseLeave={leave}
        onBlur={leave}
      >
        {piece}
      </button>
    );
  });
  return <span class={part === pointing.pointed ? 'pointed' : undefined}>{pieces}</span>;
}

function WhatHolds({ parts, world }: { readonly parts: Part; readonly world: number }): JSX.Element {
  const all = [parts];
  for (const { pieces } of all) for (const piece of pieces) if (typeof piece !== 'string') all.push(piece);
  const listed = (holds: boolean): JSX.Element[] =>
    [...new Set(all.filter(({ forcedAt }) => forcedAt.includes(world) === holds).map(({ text }) => text))]
      .sort((a, b) => a.length - b.length)
      .map((text) => (
        <span class="chip math" key={text}>
          {text}
        </span>
      ));
  return (
    <dl id="holds">
      <dt>{world} forces</dt>
      <dd>{listed(true).length > 0 ? listed(true) : 'no subformula'}</dd>
      <dt>and not</dt>
      <dd>{listed(false).length > 0 ? listed(false) : '–'}</dd>
    </dl>
  );
}
