/** The user plays the adversary, who chooses what to lift. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isPaperLogic, PAPER_LOGICS } from '../../formula/logic.js';
import { WALKS } from './examples.js';
import { Glossary, Glossed } from './glossed.js';
import { Argument, Definitions, Downloads, Group } from './parts.js';
import { useWalk } from './use-walk.js';
import type { ViewProps } from './view.js';
import { WalkClosure } from './walk-closure.js';
import { UnmadeLifts, WalkControls } from './walk-controls.js';
import { LastLabels } from './walk-labels.js';
import { WalkMerge } from './walk-merge.js';
import { WalkStage } from './walk-stage.js';
import { WidthPlot } from './width-plot.js';

const PAPER = 'https://arxiv.org/abs/2609.24922';

export function WalkView({ state, change, visit, formula, field }: ViewProps): JSX.Element {
  const { notation, branch, without, shrink, lifts } = state;
  const logic = isPaperLogic(state.logic) ? state.logic : PAPER_LOGICS[0];
  const isWalkable = formula !== undefined && logic === state.logic;
  const setup =
    isWalkable && formula === state.formula ? { formula, notation, logic, branch, without, shrink, lifts } : undefined;
  const walking = useWalk(setup, !isWalkable, { state, change, visit });
  const { reply, shown } = walking;
  const { walk } = shown;
  const heading = useRef<HTMLHeadingElement>(null);
  const lift = (move: string): void => {
    walking.lift(move);
    // The button is about to go.
    heading.current?.focus({ preventScroll: true });
  };
  return (
    <div class="columns">
      <div>
        <Introduction />
        {field(reply.reading || reply.failure ? reply : shown)}
        <Examples
          state={{ ...state, logic }}
          visit={(example) => {
            walking.setPlaying(false);
            visit(example);
          }}
        />
        {logic !== state.logic && (
          <p role="note">
            The paper's rules are for IS4 and IK4, and not for {state.logic.toUpperCase()}.{' '}
            {PAPER_LOGICS.map((each) => (
              <button type="button" class="offer" key={each} onClick={() => visit({ logic: each })}>
                Walk in {each.toUpperCase()}
              </button>
            ))}
          </p>
        )}
      </div>
      <WalkStage walking={walking} isWorking={isWalkable && !reply.isDone} state={{ ...state, logic }} change={change}>
        {walk?.ending && (
          <div class="ending" aria-live="polite">
            <Glossed>
              {walk.isCut
                ? `The walk has not ended. It has only met a limit of this page (${walk.ending}). On the command line, that limit can be raised.`
                : `The walk stops here: ${walk.ending}.`}
            </Glossed>
            {walk.isClosed && setup && reply.isDone && (
              <WalkClosure setup={setup} onDecide={() => visit({ view: 'decide', logic })} />
            )}
          </div>
        )}
      </WalkStage>
      <div id="walk" aria-busy={walk !== undefined && !reply.isDone}>
        {walk && (
          <>
            <h2 ref={heading} tabIndex={-1}>
              {walk.heading}
            </h2>
            <div aria-live="polite">
              <Argument text={walk.notes} Line={Glossed} />
            </div>
            <Definitions lines={walk.definitions} />
            <WidthPlot {...walk} />
            <p class="quiet">Labels in each layer. Where a bar is orange, a rule fired.</p>
            {shown.merge && <WalkMerge {...shown.merge} />}
          </>
        )}
        <div>
          <WalkControls state={{ ...state, logic }} change={change} alter={walking.alter} />
          <UnmadeLifts made={walking.made} of={lifts.length} />
        </div>
        {walk && (
          <>
            {walk.labels.length > 0 && <LastLabels walk={walk} onLift={lift} />}
            <h3>On the command line</h3>
            <pre id="command" class="wraps">
              {walk.command}
            </pre>
            {setup && <Downloads subject={setup} />}
          </>
        )}
      </div>
    </div>
  );
}

function Introduction(): JSX.Element {
  return (
    <div class="quiet">
      <p>
        Play the adversary of the procedure in{' '}
        <a href={PAPER} target="_blank" rel="noreferrer">
          the paper by Girlando, Kuznets, Marin and Straßburger
        </a>
        , as its draft has it.
      </p>
      <Glossed>
        It builds a countermodel from labels, or would-be worlds, in layers that R connects. A formula is unhappy while
        it lacks what would make it hold or fail as its label asks. To lift it is to copy the layer, and supply that at
        one label, the suricata. Loop rules then compare the copy with the seeds: earlier layers as they began. Choose a
        dotted word for more.
      </Glossed>
      <Glossary />
    </div>
  );
}

function Examples({ state, visit }: Pick<ViewProps, 'state' | 'visit'>): JSX.Element {
  const chosen = Object.values(WALKS)
    .flat()
    .find((example) =>
      (['formula', 'notation', 'logic'] as const).every((name) => example.state[name] === state[name]),
    );
  return (
    <div>
      {Object.entries(WALKS).map(([group, examples]) => (
        <Group key={group} name={group}>
          {examples.map((example) => (
            <button
              type="button"
              class="link"
              key={example.name}
              aria-current={example === chosen}
              onClick={() => visit(example.state)}
            >
              {example.name}
            </button>
          ))}
        </Group>
      ))}
      {chosen && (
        <div id="shows">
          <Glossed>{chosen.shows}</Glossed>
        </div>
      )}
    </div>
  );
}
