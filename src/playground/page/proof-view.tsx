import { Fragment, type JSX } from 'preact';
import type { BranchLine } from '../../render/proofs/labelled-lines.js';
import type { Answer } from '../messages.js';
import { Definitions, Scrolling } from './parts.js';

interface Branch {
  readonly lines: BranchLine[];
  readonly branches: Branch[];
}

export function ProofView({ answer: { proof, text } }: { readonly answer: Answer }): JSX.Element {
  if (proof === undefined)
    return (
      <Scrolling name="The proof">
        <pre>{text}</pre>
      </Scrolling>
    );
  const path: Branch[] = [{ lines: [], branches: [] }];
  for (const line of proof.lines) {
    if (line.opens) {
      path[line.depth] = { lines: [], branches: [] };
      path[line.depth - 1].branches.push(path[line.depth]);
    }
    path[line.depth].lines.push(line);
  }
  return (
    <div>
      <p class="quiet">
        From the root. Each line adds to the sequent: x:A• says that x forces A, and x:A° that it does not. Every branch
        closes. On the right stand the rule and the lines that it uses.
      </p>
      <Scrolling name="The proof">
        <div class="proof">
          <BranchView {...path[0]} />
        </div>
      </Scrolling>
      <Definitions lines={proof.definitions} />
      <h3>Key to the rules</h3>
      <dl id="key">
        {proof.legend.map(([name, meaning]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

function BranchView({ lines, branches }: Branch): JSX.Element {
  return (
    <div>
      {lines.map((line) => (
        <Line key={line.number} {...line} />
      ))}
      {branches.map(({ lines: [first, ...others], branches: further }) => (
        <details class="branch" key={first.number} open>
          <summary>
            <Line {...first} />
          </summary>
          <BranchView lines={others} branches={further} />
        </details>
      ))}
    </div>
  );
}

function Line({ number, content, rule, from }: BranchLine): JSX.Element {
  return (
    <span class="line">
      <span class="quiet">{number}</span>
      <span class="math">{content}</span>
      <span class="quiet">
        {rule} {from.join(', ')}
      </span>
    </span>
  );
}
