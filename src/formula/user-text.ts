/** The user's own text inside our messages. */

const LONGEST_EXCERPT = 40;

/** The user's text for a message: in quotes, short, and with control characters spelled out. */
export function quoted(text: string): string {
  const excerpt = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  return `"${visible(excerpt)}"`;
}

/** Spells out control characters, which would otherwise act on a terminal or break an XML file. */
export function visible(text: string): string {
  return text.replace(/[^ -~\xa0-\ufffd]/g, escapeUnit);
}

export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One word for a POSIX shell. */
export function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
