/** Text whose terms open their definitions in place, by a click, a tap or a key. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { glossed, type Term, WORDS } from './glossary.js';

interface Props {
  readonly children: string;
  /** Stands before the text. */
  readonly lead?: ComponentChildren;
}

export function Glossed({ children: text, lead }: Props): JSX.Element {
  const [chosen, setChosen] = useState<Term>();
  const pieces = glossed(text);
  const open = pieces.some(({ term }) => term === chosen) ? chosen : undefined;
  return (
    <div>
      <p>
        {lead}
        {pieces.map(({ text, term, stop }) =>
          term === undefined ? (
            text
          ) : (
            <span class="unbroken" key={term.name}>
              <button
                type="button"
                class="term"
                aria-expanded={term === open}
                onClick={() => setChosen(term === open ? undefined : term)}
              >
                {text}
              </button>
              {stop}
            </span>
          ),
        )}
      </p>
      <div aria-live="polite">
        {open && (
          <p class="meaning">
            <dfn>{open.name}</dfn> {open.meaning}
          </p>
        )}
      </div>
    </div>
  );
}

export function Glossary(): JSX.Element {
  return (
    <details id="words">
      <summary>All the words</summary>
      {WORDS.map(({ name, meaning }) => (
        <p key={name}>
          <dfn>{name}</dfn> {meaning}
        </p>
      ))}
    </details>
  );
}
