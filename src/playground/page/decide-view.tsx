import type { JSX } from 'preact';
import { counted, grouped } from '../../render/text-table.js';
import type { Reply } from '../messages.js';
import { CountermodelView } from './countermodel-view.js';
import { CubeView } from './cube-view.js';
import { isSearching, useDecisions } from './decisions.js';
import { EXAMPLES } from './examples.js';
import { Downloads, Group } from './parts.js';
import { ProofView } from './proof-view.js';
import { AFRESH } from './state.js';
import type { ViewProps } from './view.js';

export function DecideView({ state, change, visit, formula, field }: ViewProps): JSX.Element {
  const written = formula === undefined ? undefined : { formula, notation: state.notation };
  const { reply, verdicts, failure, progress, isStopped, stop, again } = useDecisions(written, state.logic);
  const { answer } = reply;
  const isAsked = formula !== undefined && !reply.failure;
  return (
    <div>
      <p class="quiet">
        {'Decides the intuitionistic modal logics from IK to IS5. Type symbols, LaTeX, or [] <> ~ & | ->.'}
      </p>
      {field(reply)}
      <h2 id="verdict">
        <span role="status">{isAsked ? wordFor(reply) : ''}</span>
        {answer && (
          <span class="quiet">
            {' '}
            in {state.logic.toUpperCase()}
            {groundsOf(answer.result)}
            {answer.result.inheritedFrom && `, found for ${answer.result.inheritedFrom.toUpperCase()}`}
          </span>
        )}
      </h2>
      {Object.entries(EXAMPLES).map(([group, formulas]) => (
        <Group key={group} name={group}>
          {Object.entries(formulas).map(([name, text]) => (
            <button
              type="button"
              class="link"
              key={name}
              title={text}
              onClick={() => visit({ ...AFRESH, formula: text, notation: '' })}
            >
              {name}
            </button>
          ))}
        </Group>
      ))}
      <CubeView
        verdicts={verdicts}
        open={isAsked ? (isStopped || failure ? 'stopped' : 'searching') : undefined}
        chosen={state.unread.some(({ name }) => name === 'logic') ? undefined : state.logic}
        onChoose={(logic) => change({ ...AFRESH, logic })}
      />
      {isAsked && failure && answer && (
        <p role="alert" class="complaint">
          {failure.message}
        </p>
      )}
      {progress && (
        <p class="row">
          <button type="button" onClick={stop}>
            Stop
          </button>
          <progress aria-label="Searching" />
          <span class="quiet">
            {grouped(progress.steps)} steps in {progress.seconds.toFixed(0)} s
          </span>
        </p>
      )}
      {isStopped && (
        <button type="button" onClick={again}>
          Search again
        </button>
      )}
      {answer && answer.result.verdict !== 'unknown' && (
        <h2>
          The {answer.result.proof ? 'proof' : 'countermodel'} in {state.logic.toUpperCase()}
        </h2>
      )}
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

function wordFor(reply: Reply): string {
  return reply.answer?.result.verdict ?? (reply.isStopped ? 'stopped' : isSearching(reply) ? 'searching…' : '–');
}

function groundsOf({ countermodel, proof, reason }: NonNullable<Reply['answer']>['result']): string {
  if (countermodel) return `, by a checked countermodel of ${counted(countermodel.worlds, 'world')}`;
  return proof ? `, by a checked proof of ${counted(proof.steps.length, 'step')}` : `: ${reason}`;
}
