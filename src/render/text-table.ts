/** Rows with their columns aligned, for a terminal. */
export function textTable(rows: readonly (readonly (string | number)[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, `${cell}`.length);
  return rows
    .map((row) => (indent + row.map((cell, column) => `${cell}`.padEnd(widths[column])).join('  ')).trimEnd())
    .join('\n');
}

/** With commas between the thousands. `toLocaleString` would cost 20 ms of start-up time. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)} …` : text;
}
