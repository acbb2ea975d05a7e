import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MOST } from '../limits.js';
import type { Failure, Offer, Reply } from '../messages.js';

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
  readonly notation: string;
  readonly onNotation: (notation: string) => void;
  /** The user takes a notation that an error offers. */
  readonly onOffer: (notation: string) => void;
  readonly reading: Reply['reading'];
  /** With the text that it is about, which typing may have left behind. */
  readonly failure?: Failure & { readonly text: string };
}

export function FormulaField({ text, onChange, notation, onNotation, onOffer, reading, failure }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const notationField = useRef<HTMLInputElement>(null);
  const take = (offered: string): void => {
    onOffer(offered);
    // The button is about to go, and a guess may need mending.
    notationField.current?.focus();
  };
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
        aria-invalid={failure !== undefined && !failure.isOfNotation}
        aria-describedby="reading"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <div class="row symbols">
        {Object.entries(SYMBOLS).map(([symbol, name]) => (
          <button type="button" key={name} aria-label={name} title={name} onClick={() => insert(symbol)}>
            {symbol.trim()}
          </button>
        ))}
        <label class="notation quiet">
          Notation
          <input
            id="notation"
            ref={notationField}
            value={notation}
            maxLength={MOST.notation}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            placeholder="box=#,dia=! or plain"
            aria-invalid={failure?.isOfNotation === true}
            aria-describedby="reading"
            onInput={(event) => onNotation(event.currentTarget.value)}
          />
        </label>
      </div>
      <div id="reading">
        {failure && (
          <div role="alert" class="complaint">
            <Excerpt {...failure} />
            <p>{failure.message}</p>
            {failure.offers?.map((offer) => (
              <Offered key={offer.notation} {...offer} onOffer={take} />
            ))}
          </div>
        )}
        {!failure && reading && (
          <p class="parsed">
            <span class="quiet">Read as </span>
            <span class="math">{reading}</span>
          </p>
        )}
      </div>
    </div>
  );
}

function Offered({ purpose, notation, caveat, onOffer }: Offer & Pick<Props, 'onOffer'>): JSX.Element {
  return (
    <p>
      <button type="button" class="offer" onClick={() => onOffer(notation)}>
        Read with {notation}
      </button>{' '}
      {purpose}
      {caveat && ` (${caveat})`}
    </p>
  );
}

function Excerpt({ text, line, column }: NonNullable<Props['failure']>): JSX.Element | null {
  if (column === undefined) return null;
  const characters = [...(text.normalize('NFC').split('\n')[(line ?? 1) - 1] ?? '')];
  const at = column - 1;
  return (
    <p class="math">
      {characters.slice(Math.max(0, at - CONTEXT), at).join('')}
      <mark>{characters[at] ?? '\u00a0\u00a0'}</mark>
      {characters.slice(at + 1, at + CONTEXT).join('')}
    </p>
  );
}
