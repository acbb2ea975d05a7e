import type { JSX } from 'preact';
import { RANKINGS, RULE_OPTIONS, RULES, type Rule } from '../../engines/layers/index.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { counted } from '../../render/text-table.js';
import { RULE_TERMS } from './glossary.js';
import { Glossed } from './glossed.js';
import { AFRESH, BRANCH_ORDERS, type Change, type State } from './state.js';

interface ChoiceProps<Word> {
  readonly name: string;
  readonly words: readonly Word[];
  readonly value: string;
  readonly onChoose: (word: Word) => void;
}

export function Choice<Word extends string>({ name, words, value, onChoose }: ChoiceProps<Word>): JSX.Element {
  return (
    <label>
      {name}{' '}
      <select value={value} onChange={(event) => onChoose(event.currentTarget.value as Word)}>
        {words.map((word) => (
          <option key={word}>{word}</option>
        ))}
      </select>
    </label>
  );
}

/** Another setting may renumber the labels, and then the later lifts name none that is unhappy. */
export function UnmadeLifts({ made, of }: { readonly made: number; readonly of: number }): JSX.Element | null {
  if (made === of) return null;
  return (
    <p class="ending unmade" role="note">
      Under these settings, only {made} of your {counted(of, 'lift')} can be made. Until your next move, the rest return
      if you switch back.
    </p>
  );
}

export function WalkControls({
  state,
  change,
  alter,
}: {
  readonly state: State;
  readonly change: Change /** For the settings that make another walk. */;
  readonly alter: Change;
}): JSX.Element {
  const toggle = (rule: Rule): void =>
    alter({ without: RULES.filter((other) => state.without.includes(other) !== (other === rule)) });
  return (
    <div>
      <h3>Setting</h3>
      <div class="row">
        <Choice
          name="logic"
          words={PAPER_LOGICS}
          value={state.logic}
          onChoose={(logic) => alter({ ...AFRESH, logic })}
        />
        <Choice
          name="branch order"
          words={BRANCH_ORDERS}
          value={state.branch}
          onChoose={(branch) => alter({ branch })}
        />
        <Choice name="lift order" words={RANKINGS} value={state.order} onChoose={(order) => change({ order })} />
      </div>
      <div class="quiet">
        <Glossed>The branch order chooses between premises, and the lift order moves for Step and Play.</Glossed>
      </div>
      <h3>Rules</h3>
      {RULES.map((rule) => (
        <div class="rule" key={rule}>
          <label>
            <input type="checkbox" checked={!state.without.includes(rule)} onChange={() => toggle(rule)} /> {rule}
          </label>
          <div class="quiet">
            <Glossed lead={<dfn>{RULE_TERMS[rule].name} </dfn>}>{RULE_TERMS[rule].meaning}</Glossed>
            {rule === 'shrink' && (
              <Choice
                name="shrink rule"
                words={RULE_OPTIONS.shrink.words}
                value={state.shrink}
                onChoose={(shrink) => alter({ shrink })}
              />
            )}
          </div>
        </div>
      ))}
    </div>
  );
}
