import { join } from 'node:path';
import type { FaultFinding, Finding, SuspectFinding } from '../../harness/findings/finding.js';
import { Walker } from '../../harness/hunt/classify.js';
import { RUN_FILES } from '../../harness/run/run-record.js';
import { shellCommand, walkCommand } from '../command-line.js';
import { type Content, type Html, html } from '../html.js';
import { modelDiagram } from '../pictures/model-diagram.js';
import { sequentDiagram } from '../pictures/sequent-diagram.js';
import type { Summary } from '../summary.js';
import { counted, shortened } from '../text-table.js';
import { figure } from './chart.js';
import { command, formula, picture, section, table } from './elements.js';
import { curvesView } from './growth-charts.js';

// These keep the page under a few megabytes, whatever was found.
const MOST_SHOWN = 20;
const MOST_DRAWN_NODES = 120;

export async function findingsSection(summary: Summary, findings: readonly Finding[]): Promise<Html | undefined> {
  if (findings.length === 0) return undefined;
  const articles: Html[] = [];
  for (const finding of findings.slice(0, MOST_SHOWN)) {
    const { id, kind, logic, message, origin } = finding;
    const file = join(RUN_FILES.findings, `${id}.json`);
    articles.push(html`<article>
<h3>${kind.replaceAll('-', ' ')} <small>${logic.toUpperCase()}, ${counted(Math.max(1, summary.findings.of(id)), 'case')}</small></h3>
<p class="formula">${formula(finding.formula)}</p>
<p>${shortened(message, 600)}.</p>
${origin && html`<p class="quiet">First met in case ${origin.index}: ${formula(origin.formula)}</p>`}
${await (finding.kind === 'suspect' ? suspectEvidence(finding) : faultEvidence(finding))}
${command(shellCommand(['birel', 'replay', file]))}
</article>`);
  }
  const rest =
    findings.length > MOST_SHOWN && html`<p>${findings.length - MOST_SHOWN} more are in the findings folder.</p>`;
  return section(summary.record.command === 'hunt' ? 'Suspects' : 'Findings', articles, rest);
}

function faultEvidence({ countermodel, logic }: FaultFinding): Promise<Html> | undefined {
  if (countermodel === undefined || countermodel.worlds > MOST_DRAWN_NODES) return undefined;
  return picture(modelDiagram(countermodel, logic), 'The countermodel. Its root is bold, R is solid and ≤ is dashed.');
}

async function suspectEvidence(finding: SuspectFinding): Promise<Content> {
  const { rules, suspicion } = finding;
  const { period, start, layers, growth, variants } = suspicion;
  // A rule that is off gets its curve whatever it does; the others only if they stop the growth.
  const telling = variants.filter(({ rule, stops }) => stops || rules.without?.some((off) => off === rule));
  const name = rules.without?.length ? `without ${rules.without.join(', ')}` : 'all rules';
  const curves = [{ name, growth }, ...telling.map((variant) => ({ name: variant.change, growth: variant.growth }))];
  const onePeriod = new Walker(finding, rules).walk(start + period + 1).layers.slice(start);
  const isDrawable = onePeriod.length > 0 && onePeriod.flatMap((layer) => layer.labels).length <= MOST_DRAWN_NODES;
  const rows = variants.map(({ change, stops, reason, growth: other }) => [
    change,
    stops === undefined ? 'undecided' : stops ? 'stops' : 'keeps growing',
    Math.max(0, ...other.map(({ labels }) => labels)),
    reason,
  ]);
  return [
    html`<p class="quiet">A suspect is evidence only: the walk was cut after ${layers} layers, and a longer one might end.</p>`,
    await figure('Labels in each layer, and where rules fire.', curvesView(curves)),
    table(['change', 'the walk', 'most labels', 'its end'], rows),
    isDrawable &&
      (await picture(
        sequentDiagram(onePeriod, 'atoms'),
        `One period: layers ${start} to ${start + period}, with their atoms. Suricatas are bold.`,
      )),
    command(walkCommand(finding, rules, layers)),
  ];
}
