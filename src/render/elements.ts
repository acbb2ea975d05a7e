import { InputError } from '../formula/input-error.js';
import { type Content, Html, html } from './html.js';
import type { Diagram } from './pictures/diagram.js';
import { toSvg } from './pictures/dot.js';
import { grouped, shortened } from './text-table.js';

/** cases.csv and the findings have the rest. This is what keeps the page small. */
const LONGEST_FORMULA = 400;

export function section(title: string, ...contents: Content[]): Html {
  return html`<section><h2>${title}</h2>${contents}</section>`;
}

/** Numbers are set flush right. On a narrow screen, a table with several columns of text stacks each row's cells. */
export function table(head: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const isNumeric = head.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const kind = (column: number): string => (isNumeric[column] ? 'number' : 'text');
  const cell = (content: Content, column: number): Html =>
    html`<td class="${kind(column)}" data-name="${head[column]}">${Number.isInteger(content) ? grouped(content as number) : content}</td>`;
  return html`<div class="wide"><table${isNumeric.filter((isNumber) => !isNumber).length > 1 && new Html(' class="stacks"')}>
<thead><tr>${head.map((name, column) => html`<th class="${kind(column)}">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
</table></div>`;
}

export function formula(text: string): Html {
  return html`<code>${shortened(text, LONGEST_FORMULA)}</code>`;
}

export function command(text: string): Html {
  return html`<pre>${text}</pre>`;
}

/** Lines whose columns are aligned, and so must not wrap. */
export function preformatted(text: string): Html {
  return html`<pre style="white-space: pre; overflow-x: auto">${text.split('\n')}</pre>`;
}

/** The diagram's own caption joins this one, where it can wrap on a narrow screen. */
export async function picture({ caption: own = [], ...diagram }: Diagram, caption: string): Promise<Html> {
  const svg = await toSvg(diagram).catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
  if (svg instanceof InputError) return html`<p class="quiet">${svg.message}.</p>`;
  // Several pictures on one page would repeat Graphviz's ids.
  const inline = svg.slice(svg.indexOf('<svg')).replace(/<g id="\w+"/g, '<g');
  return html`<figure class="picture">${new Html(inline)}<figcaption>${[caption, ...own].join(' ')}</figcaption></figure>`;
}
