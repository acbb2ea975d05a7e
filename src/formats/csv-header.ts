import { isKnownHeading } from './csv-columns.js';

export interface CsvHeader {
  readonly delimiter: string;
  /** In lower case. */
  readonly columns: readonly string[];
}

/** A cell starts after a delimiter, and ends at the next one that is not within its quotation marks. */
const CELLS = [',', ';', '\t', '|'].map(
  (delimiter) => [delimiter, new RegExp(`(?<=^|[${delimiter}])(?: *(?:"[^"]*")+)?[^${delimiter}]*`, 'g')] as const,
);

/** Gives a function that reads a line as a header, under the first delimiter that makes `key` a column and `fits`. */
export function headerReader(
  key: string,
  fits: (header: CsvHeader) => boolean,
): (text: string) => CsvHeader | undefined {
  const mention = new RegExp(`\\b${key}\\b`, 'i');
  return (text) => {
    if (!mention.test(text)) return undefined;
    const line = text.replace(/[\u200b\ufeff]/g, '');
    const headers = CELLS.map(([delimiter, cell]) => ({ delimiter, columns: line.match(cell)?.map(columnName) ?? [] }));
    return headers.find((header) => header.columns.includes(key) && fits(header));
  };
}

function columnName(cell: string): string {
  return cell.trim().replace(/^"|"$/g, '').replaceAll('""', '"').trim().toLowerCase();
}

/** "formula | a" is a formula, so a bar separates cells only beside another column that we know. */
export const formulaHeaderOf = headerReader(
  'formula',
  ({ delimiter, columns }) => delimiter !== '|' || columns.some((name) => name !== 'formula' && isKnownHeading(name)),
);
