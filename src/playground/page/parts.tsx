/** Small parts that both views use. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ResultLine } from '../../formats/result-line.js';
import type { Request, WalkSetup } from '../messages.js';
import { Engine } from './engine.js';

export function Group({
  name,
  children,
}: {
  readonly name: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <fieldset class="row">
      <legend>{name}</legend>
      {children}
    </fieldset>
  );
}

/** What is wider than the page scrolls, and so must be reachable by keyboard. */
export function Scrolling({
  name,
  children,
}: {
  readonly name: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
    <section class="scrolling" tabIndex={0} aria-label={name}>
      {children}
    </section>
  );
}

const FILES = {
  SVG: ['svg', 'birel.svg'],
  TikZ: ['tikz', 'birel-picture.tex'],
  LaTeX: ['latex', 'birel.tex'],
} as const;
const MS_TO_SAVE = 60_000;

function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([`${text}\n`], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MS_TO_SAVE);
}

export function Downloads({ subject }: { readonly subject: ResultLine | WalkSetup }): JSX.Element {
  const [complaint, setComplaint] = useState<string>();
  const files = Object.entries(FILES).filter(([, [drawing]]) => !('proof' in subject) || drawing === 'latex');
  const download = (name: string, request: Request): void => {
    setComplaint(undefined);
    // An engine serves one request at a time, so each download has its own.
    const engine = new Engine();
    engine.ask(request, ({ file, warning, failure, isDone }) => {
      if (file !== undefined) save(name, file);
      if (failure ?? warning) setComplaint(failure?.message ?? warning);
      if (isDone) engine.stop();
    });
  };
  return (
    <Group name="Download">
      {files.map(([title, [drawing, name]]) => (
        <button type="button" key={title} onClick={() => download(name, { kind: 'export', subject, drawing })}>
          {title}
        </button>
      ))}
      {'verdict' in subject && (
        <button
          type="button"
          title="The verdict as a theorem, in one file that coqc checks"
          onClick={() => download('Verdicts.v', { kind: 'rocq', result: subject })}
        >
          Rocq
        </button>
      )}
      {'verdict' in subject && (
        <button type="button" onClick={() => save('certificate.json', JSON.stringify(subject))}>
          Certificate
        </button>
      )}
      {complaint && <span role="alert">{complaint}</span>}
    </Group>
  );
}

export function Definitions({ lines }: { readonly lines: readonly string[] }): JSX.Element {
  return (
    <div>
      {lines.map((line) => (
        <p class="math" key={line}>
          {line}
        </p>
      ))}
    </div>
  );
}

interface ArgumentProps {
  readonly text: string;
  readonly Line?: 'p' | ((props: { readonly children: string }) => JSX.Element);
}

/** Indented text. Unlike in a `pre`, a line that wraps keeps its indent. */
export function Argument({ text, Line = 'p' }: ArgumentProps): JSX.Element {
  const lines = text.split('\n').filter((line) => line !== '');
  return (
    <div class="argument">
      {lines.map((line, at) => (
        <div key={at} style={{ marginLeft: `${Math.min(8, Math.max(0, line.search(/\S/) / 2 - 1)) * 0.9}em` }}>
          <Line>{line.trim()}</Line>
        </div>
      ))}
    </div>
  );
}
