/** What the report shows of a suspect. */

import { clusterNames } from '../growth/law.js';
import { lawLines, proofLines } from '../growth/law-text.js';
import { Walker } from '../growth/walker.js';
import { figure } from '../render/chart.js';
import { command, picture, table } from '../render/elements.js';
import { curvesView } from '../render/growth-chart.js';
import { type Content, html } from '../render/html.js';
import { sequentDiagram } from '../render/pictures/sequent-diagram.js';
import { counted } from '../render/text-table.js';
import { kindTold, withFlags } from '../runs/findings.js';
import { gistSentence, MOST_DRAWN_NODES } from '../runs/report/findings-section.js';
import { labelsIn } from '../walks/walk-result.js';
import { type HuntFinding, proofCommand, type SuspectFinding, walkCommand } from './findings.js';

/** What a hunt's findings show, in sentences. */
export function suspectsGist(findings: readonly HuntFinding[]): Content[] {
  const claims = {
    endless: "Under the rules of this run, the paper's search can build an infinite chain of layers: that is proved",
    suspect: "Some walks of the paper's search kept growing until they were cut, and are not proved endless",
    divergence: 'The lemma search kept learning until it was cut',
    failure: 'The engine failed',
  };
  return Object.entries(claims).map(([kind, claim]) =>
    gistSentence(
      claim,
      findings.filter((finding) => kindTold(finding) === kind),
    ),
  );
}

export async function suspectEvidence(finding: SuspectFinding): Promise<Content> {
  const { rules, suspicion } = finding;
  const { layers, growth, variants } = suspicion;
  // A rule that is off gets its curve whatever it does; the others only if they stop the growth.
  const telling = variants.filter(({ rule, stops }) => stops || rules.without?.some((off) => off === rule));
  const builtIn = rules.without?.length ? `without ${rules.without.join(', ')}` : 'all rules';
  const name = rules.rules ? `${builtIn}, with yours` : builtIn;
  const curves = [
    { name, growth },
    ...telling.map((variant) => ({ name: withFlags(variant.change), growth: variant.growth })),
  ];
  const rows = variants.map(({ change, stops, reason, growth: other }) => [
    withFlags(change),
    stops === undefined ? 'undecided' : stops ? 'stops' : 'keeps growing',
    Math.max(0, ...other.map(({ labels }) => labels)),
    reason,
  ]);
  const law = lawLines(suspicion, finding.logic);
  return [
    finding.proof === undefined &&
      html`<p class="quiet">A suspect is evidence only: the walk was cut after ${counted(layers, 'layer')}, and a longer one might end.</p>`,
    proofLines(finding).map((line) => html`<p>${line}</p>`),
    law.length > 0 && html`<p>${law[0]}</p>`,
    law.length > 1 && html`<pre>${law.slice(1).map((line) => line.trim())}</pre>`,
    await figure('Labels in each layer, and where rules fire.', curvesView(curves)),
    rows.length > 0 && table(['change', 'the walk', 'most labels', 'its end'], rows),
    await periodPicture(finding),
    finding.explanation !== undefined &&
      html`<details><summary>Why it grows, layer by layer</summary><pre>${finding.explanation.split('\n')}</pre></details>`,
    command(walkCommand(finding) as string),
    finding.proof && command(proofCommand(finding)),
  ];
}

/** Only a law has a period to show. A report runs no code from a run folder, so a walk under the user's own rules gets no picture. */
async function periodPicture(finding: SuspectFinding): Promise<Content> {
  const { law, start } = finding.suspicion;
  if (!law || finding.rules.rules) return undefined;
  const from = Math.max(start, law.from);
  const to = from + law.forms.length;
  const walked = new Walker(finding, finding.rules, finding.probeSteps).walk(to + 1);
  const nodes = labelsIn(walked, from);
  if (nodes === 0 || nodes > MOST_DRAWN_NODES) return undefined;
  const period = walked.sequent(from);
  return picture(
    sequentDiagram(period, 'atoms', [], 0, clusterNames(law, period)),
    `One period: layers ${from} to ${to}, with their atoms.`,
  );
}
