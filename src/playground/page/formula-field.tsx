import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Failure } from '../messages.js';

const SYMBOLS = {
  '□': 'box',
  '◇': 'diamond',
  '¬': 'not',
  ' ∧ ': 'and',
  ' ∨ ': 'or',
  ' ⊃ ': 'implies',
  ' ↔ ': 'if and only if',
  '⊥': 'false',
  '⊤': 'true',
  ' ⊢ ': 'turnstile',
};
/** Characters shown on each side of an error. */
const CONTEXT = 30;

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly parsed?: string;
  /** With the text that it is about, which typing may have left behind. */
  readonly failure?: Failure & { readonly text: string };
}

export function FormulaField({ text, onChange, parsed, failure }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const insert = (symbol: string): void => {
    const area = field.current as HTMLTextAreaElement;
    area.setRangeText(symbol, area.selectionStart, area.selectionEnd, 'end');
    area.focus();
    onChange(area.value);
  };
  return (
    <div>
      <label for="formula">Formula</label>
      <textarea
        id="formula"
        ref={field}
        rows={2}
        value={text}
        spellcheck={false}
        autocapitalize="off"
        placeholder="[]a -> <>a"
        aria-invalid={failure !== undefined}
        aria-describedby="reading"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <div class="row symbols">
        {Object.entries(SYMBOLS).map(([symbol, name]) => (
          <button type="button" key={name} aria-label={name} title={name} onClick={() => insert(symbol)}>
            {symbol.trim()}
          </button>
        ))}
      </div>
      <div id="reading">
        {failure ? (
          <Complaint {...failure} />
        ) : (
          parsed && (
            <p class="parsed">
              <span class="quiet">Read as </span>
              <span class="math">{parsed}</span>
            </p>
          )
        )}
      </div>
    </div>
  );
}

function Complaint({ message, text, line, column }: NonNullable<Props['failure']>): JSX.Element {
  const characters = [...(text.normalize('NFC').split('\n')[(line ?? 1) - 1] ?? '')];
  const at = (column ?? 1) - 1;
  return (
    <div role="alert" class="complaint">
      {column !== undefined && (
        <p class="math">
          {characters.slice(Math.max(0, at - CONTEXT), at).join('')}
          <mark>{characters[at] ?? '\u00a0\u00a0'}</mark>
          {characters.slice(at + 1, at + CONTEXT).join('')}
        </p>
      )}
      <p>{message}</p>
    </div>
  );
}
