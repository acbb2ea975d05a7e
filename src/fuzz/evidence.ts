/** What a fault's finding shows a reader, on the terminal and in a report. */

import { usualCountermodel } from '../decide/usual-countermodel.js';
import type { Blame } from '../engines/layers/index.js';
import { refutes, smallCountermodel } from '../engines/small-countermodel.js';
import type { Logic, Problem } from '../formula/logic.js';
import type { Countermodel } from '../kernel/countermodel.js';
import { command, picture, preformatted } from '../render/elements.js';
import { blameAsText, type Passage, passagesOn } from '../render/explain/explain-blame.js';
import { type Content, type Html, html } from '../render/html.js';
import { firingDiagram, nodesInFiring } from '../render/pictures/blame-diagram.js';
import { modelDiagram } from '../render/pictures/model-diagram.js';
import { blameCommand } from '../runs/blame-command.js';
import { describeFinding } from '../runs/findings.js';
import { gistSentence, MOST_DRAWN_NODES } from '../runs/report/findings-section.js';
import { parsePrinted } from '../syntax/parse.js';
import type { FaultFinding } from './findings.js';

const CLAIMS: Readonly<Record<FaultFinding['kind'], string>> = {
  'rejected-certificate': 'An engine gave a certificate that the kernel rejects',
  disagreement: 'Two ways of deciding a formula gave opposite verdicts',
  'unsound-closure': 'The layered search is unsound under these rules: it closes every branch of an invalid formula',
  'unsound-simulation':
    'The layered search is unsound under these rules: it stops at a simulation that gives no countermodel',
  'broken-law': 'The verdicts on related formulas break a law of the logic',
  'broken-invariant': 'An engine broke one of its own invariants',
  kernel: 'The kernel failed a test of its own checking',
  'wrong-answer': 'A verdict differs from the known answer',
  'tool-disagreement': 'The tool gave a wrong verdict',
  'tool-crash': 'The tool crashed',
  'tool-timeout': 'The tool ran out of time',
  crash: 'birel crashed',
  hang: 'birel hung',
  memory: 'birel ran out of memory',
};

/** A sentence for each kind of fault that was found. */
export function faultsGist(findings: readonly FaultFinding[]): Content[] {
  return Object.entries(CLAIMS).map(([kind, claim]) =>
    gistSentence(
      claim,
      findings.filter((finding) => finding.kind === kind),
    ),
  );
}

/** A file may have been edited, and the text says that the kernel has checked its countermodel. */
function checkedBlame({ formula, logic, blame }: FaultFinding): Blame | undefined {
  return blame && refutes({ formula: parsePrinted(formula), logic }, blame.countermodel) ? blame : undefined;
}

async function shownCountermodel(problem: Problem, stored: Countermodel): Promise<Countermodel | undefined> {
  return (
    (await usualCountermodel(problem)) ?? (refutes(problem, stored) ? smallCountermodel(problem, stored) : undefined)
  );
}

export function describeFault(finding: FaultFinding, file?: string): string {
  const blame = checkedBlame(finding);
  const lines = blame ? blameAsText(blame, finding.logic, blameCommand(finding, blame)).split('\n') : [];
  return describeFinding(finding, file, undefined, lines);
}

export async function faultEvidence(finding: FaultFinding): Promise<Content> {
  const { formula, countermodel, logic } = finding;
  const blame = checkedBlame(finding);
  if (blame === undefined) {
    const shown = countermodel && (await shownCountermodel({ formula: parsePrinted(formula), logic }, countermodel));
    return shown && modelPicture(shown, logic);
  }
  const contents: Content[] = [];
  for (const passage of passagesOn(blame, logic)) contents.push(await passageShown(passage, blame, logic));
  const walk = blameCommand(finding, blame);
  return [contents, walk !== undefined && [html`<p>To see that branch:</p>`, command(walk)]];
}

async function passageShown({ topic, prose, table }: Passage, blame: Blame, logic: Logic): Promise<Content> {
  const [first, ...rest] = prose;
  return [
    topic === 'blame' ? html`<p><strong>${first}</strong></p>` : html`<p>${first}</p>`,
    rest.map((line) => html`<p>${line}</p>`),
    topic === 'countermodel' && (await modelPicture(blame.countermodel, logic)),
    topic === 'layer' && (await firingPicture(blame, logic)),
    table !== undefined && preformatted(table),
  ];
}

function modelPicture(countermodel: Countermodel, logic: Logic): Promise<Html> | undefined {
  if (countermodel.worlds > MOST_DRAWN_NODES) return undefined;
  return picture(modelDiagram(countermodel, logic), 'The countermodel.');
}

function firingPicture({ branch }: Blame, logic: Logic): Promise<Html> | undefined {
  const diagram = branch && nodesInFiring(branch) <= MOST_DRAWN_NODES ? firingDiagram(branch, logic) : undefined;
  return diagram && picture(diagram, 'The firing.');
}
