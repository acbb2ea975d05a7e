export interface CsvHeader {
  readonly delimiter: string;
  /** In lower case. */
  readonly columns: readonly string[];
}

/** Reads a line as a header, if one of its cells is `formula`. */
export function csvHeaderOf(text: string): CsvHeader | undefined {
  if (!/formula/i.test(text)) return undefined;
  const headers = [',', ';', '\t', '|'].map((delimiter) => ({
    delimiter,
    columns: text.split(delimiter).map((cell) =>
      cell
        .replace(/["\u200b]/g, '')
        .trim()
        .toLowerCase(),
    ),
  }));
  // "formula | a" is a formula, so a bar separates cells only beside another column that we know.
  return headers.find(
    ({ delimiter, columns }) =>
      columns.includes('formula') &&
      (delimiter !== '|' || columns.some((name) => /^(name|logic|expected)$/.test(name))),
  );
}
