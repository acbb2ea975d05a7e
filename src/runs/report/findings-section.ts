import { command, formula, section } from '../../render/elements.js';
import { type Content, type Html, html } from '../../render/html.js';
import { counted, shortened } from '../../render/text-table.js';
import { shellCommand } from '../command-line.js';
import { type Finding, findingPath, kindTold } from '../findings.js';
import type { Summary } from './summary.js';

// These keep the page under a few megabytes, whatever was found.
const MOST_SHOWN = 20;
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
    articles.push(html`<article>
<h3>${kindTold(finding).replaceAll('-', ' ')} <small>${logic.toUpperCase()}, ${counted(Math.max(1, summary.findings.of(id)), 'case')}</small></h3>
<p class="formula">${formula(finding.formula)}</p>
<p>${shortened(message, 600)}.</p>
${origin && html`<p class="quiet">First met in ${place}: ${formula(origin.formula)}</p>`}
${unreduced && html`<p class="quiet">The run stopped before this was fully reduced.</p>`}
${await evidenceOf(finding)}
${command(shellCommand(['birel', 'replay', findingPath('', id)]))}
</article>`);
  }
  const rest =
    findings.length > MOST_SHOWN && html`<p>${findings.length - MOST_SHOWN} more are in the findings folder.</p>`;
  return section(title, articles, rest);
}
