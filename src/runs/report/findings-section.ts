import { command, formula, section } from '../../render/elements.js';
import { type Content, type Html, html } from '../../render/html.js';
import { counted, shortened } from '../../render/text-table.js';
import { parsePrinted } from '../../syntax/parse.js';
import { type Finding, findingPath, kindTold, replayCommand, withFlags } from '../findings.js';
import type { Summary } from './summary.js';

// These keep the page under a few megabytes, whatever was found.
export const MOST_SHOWN = 20;
export const MOST_DRAWN_NODES = 120;

export async function findingsSection<F extends Finding>(
  title: string,
  summary: Summary,
  findings: readonly F[],
  evidenceOf: (finding: F) => Content | Promise<Content>,
): Promise<Html | undefined> {
  if (findings.length === 0) return undefined;
  const articles: Html[] = [];
  for (const finding of findings.slice(0, MOST_SHOWN)) {
    const { id, logic, message, origin, unreduced } = finding;
    const place =
      origin && summary.cases.hasIndex(origin.index) ? `case ${origin.index}` : 'a case that is not recorded';
    articles.push(html`<article id="${id}">
<h3>${kindTold(finding).replaceAll('-', ' ')} <small>${logic.toUpperCase()}, ${counted(Math.max(1, summary.findings.of(id)), 'case')}</small></h3>
<p class="formula">${formula(finding.formula)}</p>
<p>${shortened(withFlags(message), 600)}.</p>
${origin && html`<p class="quiet">First met in ${place}: ${formula(origin.formula)}</p>`}
${unreduced && html`<p class="quiet">The run stopped before this was fully reduced.</p>`}
${await evidenceOf(finding)}
${command(replayCommand(findingPath(summary.folder, id)))}
</article>`);
  }
  const rest = findings.slice(MOST_SHOWN).map(({ id }) => replayCommand(findingPath(summary.folder, id)));
  return section(
    title,
    articles,
    rest.length > 0 &&
      html`<details><summary>${rest.length} more, each with the command that shows it</summary><pre>${rest}</pre></details>`,
  );
}

function sizeOf(finding: Finding): number {
  return parsePrinted(finding.formula).size;
}

export function smallestFirst<F extends Finding>(findings: readonly F[]): F[] {
  return findings.toSorted((a, b) => sizeOf(a) - sizeOf(b));
}

/** A sentence for the top of a report: `claim`, and the smallest formula that shows it. Nothing without findings. */
export function gistSentence(claim: string, findings: readonly Finding[]): Html | undefined {
  const [smallest] = smallestFirst(findings);
  if (smallest === undefined) return undefined;
  const example = findings.length === 1 ? 'An example' : 'The smallest example found';
  return html`${claim}. ${example} is ${formula(smallest.formula)}, in ${smallest.logic.toUpperCase()}.`;
}
