import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

/** The rows of a CSV file in corpus/, read without the product's own reader. */
export function corpusRows(file) {
  return parse(readFileSync(new URL(`../../corpus/${file}`, import.meta.url)), { columns: true });
}
