import type { JSX } from 'preact';
import { RANKINGS, RULE_OPTIONS, RULES, type Rule } from '../../engines/layers/index.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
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

export function WalkControls({ state, change }: { readonly state: State; readonly change: Change }): JSX.Element {
  const toggle = (rule: Rule): void =>
    change({ without: RULES.filter((other) => state.without.includes(other) !== (other === rule)) });
  return (
    <div>
      <h3>Setting</h3>
      <div class="row">
        <Choice
          name="logic"
          words={PAPER_LOGICS}
          value={state.logic}
          onChoose={(logic) => change({ ...AFRESH, logic })}
        />
        <Choice
          name="branch order"
          words={BRANCH_ORDERS}
          value={state.branch}
          onChoose={(branch) => change({ branch })}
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
                onChoose={(shrink) => change({ shrink })}
              />
            )}
          </div>
        </div>
      ))}
    </div>
  );
}
