import type { JSX } from 'preact';
import { RANKINGS, RULES, type Rule } from '../../engines/layers/index.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { Group } from './parts.js';
import { BRANCH_ORDERS, type Change, type State } from './state.js';

interface ChoiceProps<Word> {
  readonly name: string;
  readonly words: readonly Word[];
  readonly value: string;
  readonly onChoose: (word: Word) => void;
}

function Choice<Word extends string>({ name, words, value, onChoose }: ChoiceProps<Word>): JSX.Element {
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
      <Group name="Rules">
        {RULES.map((rule) => (
          <label key={rule}>
            <input type="checkbox" checked={!state.without.includes(rule)} onChange={() => toggle(rule)} /> {rule}
          </label>
        ))}
      </Group>
      <Group name="Setting">
        <Choice
          name="logic"
          words={PAPER_LOGICS}
          value={state.logic}
          onChoose={(logic) => change({ logic, lifts: [] })}
        />
        <Choice
          name="branch order"
          words={BRANCH_ORDERS}
          value={state.branch}
          onChoose={(branch) => change({ branch })}
        />
        <Choice name="lift order" words={RANKINGS} value={state.order} onChoose={(order) => change({ order })} />
      </Group>
    </div>
  );
}
