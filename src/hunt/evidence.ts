/** What the report shows of a suspect. */

import { lawLines, proofLines } from '../growth/law-text.js';
import { Walker } from '../growth/walker.js';
import { figure } from '../render/chart.js';
import { command, picture, table } from '../render/elements.js';
import { curvesView } from '../render/growth-chart.js';
import { type Content, html } from '../render/html.js';
import { sequentDiagram } from '../render/pictures/sequent-diagram.js';
import { counted } from '../render/text-table.js';
import { MOST_DRAWN_NODES } from '../runs/report/findings-section.js';
import { labelsIn } from '../walks/walk-result.js';
import { proofCommand, type SuspectFinding, walkCommand } from './findings.js';

export async function suspectEvidence(finding: SuspectFinding): Promise<Content> {
  const { rules, suspicion } = finding;
  const { manner, period, start, layers, growth, variants } = suspicion;
  // A rule that is off gets its curve whatever it does; the others only if they stop the growth.
  const telling = variants.filter(({ rule, stops }) => stops || rules.without?.some((off) => off === rule));
  const builtIn = rules.without?.length ? `without ${rules.without.join(', ')}` : 'all rules';
  const name = rules.rules ? `${builtIn}, with yours` : builtIn;
  const curves = [{ name, growth }, ...telling.map((variant) => ({ name: variant.change, growth: variant.growth }))];
  // A report runs no code from a run folder, so a walk under the user's own rules gets no picture.
  const walked =
    rules.rules || manner === 'saturation'
      ? undefined
      : new Walker(finding, rules, finding.probeSteps).walk(start + period + 1);
  const nodes = walked ? labelsIn(walked, start) : 0;
  const onePeriod = nodes > 0 && nodes <= MOST_DRAWN_NODES && walked?.sequent(start);
  const rows = variants.map(({ change, stops, reason, growth: other }) => [
    change,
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
    onePeriod &&
      (await picture(
        sequentDiagram(onePeriod, 'atoms'),
        `One period: layers ${start} to ${start + period}, with their atoms.`,
      )),
    finding.explanation !== undefined &&
      html`<details><summary>Why it grows, layer by layer</summary><pre>${finding.explanation.split('\n')}</pre></details>`,
    command(walkCommand(finding) as string),
    finding.proof && command(proofCommand(finding)),
  ];
}
