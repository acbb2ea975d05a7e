/** HTML in which text stays text: whatever a template is given is escaped, unless it is `Html` already. */
import { visible } from '../formula/user-text.js';

export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | undefined | false | readonly Content[];

export function escapeHtml(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(contents[index - 1]) + part));
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === undefined || content === false) return '';
  return typeof content === 'object' ? content.map(markupOf).join('\n') : escapeHtml(String(content));
}
