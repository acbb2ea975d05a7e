/** The cube, with a button for each logic. */
import type { JSX } from 'preact';
import { conditionsOf, LOGICS, type Logic } from '../../formula/logic.js';
import { frontierTold, type Verdicts } from '../../render/cube/frontier.js';
import { COVERS, cornersOf, EXTENT, PLACES } from '../../render/cube/layout.js';
import type { Point } from '../../render/pictures/geometry.js';

interface Props {
  /** Those that are settled so far. */
  readonly verdicts: Verdicts;
  /** What to say of the others, such as "stopped". Nothing is said if there is no question. */
  readonly open?: string;
  readonly chosen?: Logic;
  readonly onChoose: (logic: Logic) => void;
}

function inPercent({ x, y }: Point): { readonly left: string; readonly top: string } {
  return { left: `${(100 * (x + 0.5)) / EXTENT.columns}%`, top: `${100 - (100 * (y + 0.5)) / EXTENT.rows}%` };
}

export function CubeView({ verdicts, open, chosen, onChoose }: Props): JSX.Element {
  const isSettled = (logic: Logic): boolean => verdicts[logic] !== undefined;
  // What is not settled yet may move the frontier, just as what is unknown.
  const soFar: Verdicts = Object.fromEntries(LOGICS.map((logic) => [logic, verdicts[logic] ?? 'unknown']));
  return (
    <section class="verdicts" aria-label="Where it holds">
      <div class="cube">
        <svg aria-hidden="true">
          {COVERS.map((pair) => {
            const [from, to] = pair.map((logic) => inPercent(PLACES[logic]));
            return <line key={pair.join()} x1={from.left} y1={from.top} x2={to.left} y2={to.top} />;
          })}
        </svg>
        {cornersOf(verdicts).map(({ logic, verdict, sign, isOnFrontier, ...place }) => (
          <button
            type="button"
            key={logic}
            id={logic}
            class={`${verdict ?? 'open'}${isOnFrontier ? ' frontier' : ''}`}
            style={inPercent(place)}
            title={`R is ${conditionsOf(logic).join(', ').replace('euclidean', 'Euclidean') || 'any relation'}`}
            aria-label={`${logic.toUpperCase()} ${verdict ?? open ?? ''}`.trim()}
            aria-pressed={logic === chosen}
            onClick={() => onChoose(logic)}
          >
            {sign.replace('-', '−')}
            {logic.toUpperCase()}
          </button>
        ))}
      </div>
      <div id="frontier">
        {LOGICS.some(isSettled) &&
          frontierTold(soFar).map(([verdict, rest]) => (
            <p key={verdict} class={verdict}>
              <strong>{verdict === 'unknown' && !LOGICS.every(isSettled) ? open : verdict}</strong> {rest}
            </p>
          ))}
        <p class="quiet">
          + is valid, and − is invalid. The weakest valid and strongest invalid logics are bold. Choose a logic to see
          its certificate.
        </p>
      </div>
    </section>
  );
}
