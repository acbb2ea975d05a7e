import type { JSX } from 'preact';
import { LOGICS, type Logic } from '../../formula/logic.js';
import { counted, grouped } from '../../render/text-table.js';
import type { Reply } from '../messages.js';
import { CountermodelView } from './countermodel-view.js';
import { type Asked, useEngine } from './engine.js';
import { EXAMPLES } from './examples.js';
import { Downloads, Group } from './parts.js';
import { ProofView } from './proof-view.js';
import type { ViewProps } from './view.js';

export function DecideView({ state, change, formula, field }: ViewProps): JSX.Element {
  const requestIn = (logic: Logic): Parameters<typeof useEngine>[0] =>
    formula === undefined ? undefined : { kind: 'decide', formula, logic };
  // A worker each, so that a hard search in one logic does not hold up the other.
  const asked: Record<Logic, Asked> = { is4: useEngine(requestIn('is4')), ik4: useEngine(requestIn('ik4')) };
  const { reply } = asked[state.logic];
  const { answer, progress } = reply;
  const word = (logic: Logic): string => (formula === undefined ? '–' : wordFor(asked[logic].reply));
  const searching = LOGICS.filter((logic) => formula !== undefined && isSearching(asked[logic].reply));
  const stopped = LOGICS.filter((logic) => asked[logic].reply.isStopped);
  const shown = progress ?? searching.map((logic) => asked[logic].reply.progress).find(Boolean);
  return (
    <div>
      {field(reply)}
      {Object.entries(EXAMPLES).map(([group, formulas]) => (
        <Group key={group} name={group}>
          {Object.entries(formulas).map(([name, text]) => (
            <button
              type="button"
              class="link"
              key={name}
              title={text}
              onClick={() => change({ formula: text, lifts: [], world: undefined })}
            >
              {name}
            </button>
          ))}
        </Group>
      ))}
      <div class="verdicts">
        {LOGICS.map((logic) => (
          <button
            type="button"
            key={logic}
            id={logic}
            class={word(logic)}
            aria-pressed={logic === state.logic}
            onClick={() => change({ logic, lifts: [], world: undefined })}
          >
            <span class="quiet">{logic.toUpperCase()}</span> <strong>{word(logic)}</strong>
          </button>
        ))}
      </div>
      {searching.length > 0 && shown && (
        <p class="row">
          <button type="button" onClick={() => searching.map((logic) => asked[logic].stop())}>
            Stop
          </button>
          <progress aria-label="Searching" />
          <span class="quiet">
            {grouped(shown.steps)} steps in {shown.seconds.toFixed(0)} s
          </span>
        </p>
      )}
      {stopped.length > 0 && (
        <button type="button" onClick={() => stopped.map((logic) => asked[logic].again())}>
          Search again
        </button>
      )}
      <h2>
        <span role="status">{formula === undefined || reply.failure ? '' : word(state.logic)}</span>
        {answer && (
          <span class="quiet">
            {' '}
            in {state.logic.toUpperCase()}
            {groundsOf(answer.result)}
          </span>
        )}
      </h2>
      {answer?.result.countermodel && (
        <CountermodelView
          key={formula + state.logic}
          answer={answer}
          picture={reply.picture}
          world={state.world}
          onWorld={(world) => change({ world })}
        />
      )}
      {answer?.result.proof && <ProofView key={formula + state.logic} answer={answer} />}
      {answer && answer.result.verdict !== 'unknown' && <Downloads subject={answer.result} />}
    </div>
  );
}

function isSearching({ answer, isDone }: Reply): boolean {
  return answer === undefined && !isDone;
}

function wordFor(reply: Reply): string {
  return reply.answer?.result.verdict ?? (reply.isStopped ? 'stopped' : isSearching(reply) ? 'searching…' : '–');
}

function groundsOf({ countermodel, proof, reason }: NonNullable<Reply['answer']>['result']): string {
  if (countermodel) return `, by a checked countermodel of ${counted(countermodel.worlds, 'world')}`;
  return proof ? `, by a checked proof of ${counted(proof.steps.length, 'step')}` : `: ${reason}`;
}
