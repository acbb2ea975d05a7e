import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readFormulas } from '../../src/formats/read-formulas.js';
import { scratchFolder } from './cli.js';
import { inFull } from './formulas.js';

export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Reads one of the files, or all as a folder. Errors and warnings come as text, without the folder's path. */
export async function read(files, name = Object.keys(files)[0], options = {}) {
  const folder = folderWith(files);
  const local = (message) => message.replaceAll(`${folder}/`, '');
  const result = { entries: [], trees: [], errors: [], warnings: [] };
  for await (const reading of readFormulas([join(folder, name)], {
    ...options,
    warn: (message) => result.warnings.push(local(message)),
  })) {
    if (reading instanceof Error) {
      result.errors.push(local(reading.message));
    } else {
      result.entries.push(reading);
      result.trees.push(inFull(reading.formula));
    }
  }
  return result;
}

export const readCsv = (path) => parse(readFileSync(path), { columns: true });
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** All that a run recorded, but for its timings. */
export const casesOf = (folder) => readCsv(join(folder, 'cases.csv')).map(({ ms, tool_ms, ...row }) => row);

export const edit = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));
