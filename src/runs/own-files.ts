/** Tells birel's files in a run folder from the user's, which are never deleted or written over. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, orInputError } from '../formula/input-error.js';
import { fileLines } from './file-lines.js';
import { ownFindingFiles } from './findings.js';
import type { OwnFile, RunKind } from './run-kind.js';
import { RUN_FILES } from './run-record.js';

export const REPORT_FILE: OwnFile = { name: RUN_FILES.report, start: /^<!doctype html>.*<title>birel /s };

/** A run without layers has no growth.csv, so one may be the user's. Ours may be torn anywhere. */
const GROWTH_FILE: OwnFile = {
  name: RUN_FILES.growth,
  start: /^(?=.*index)(?=.*height)(?=.*labels)|^(i[a-z,]*)?$|^\d/is,
};

const LINES_TO_LOOK_AT = 8;

function stateOf(folder: string, { name, start }: OwnFile): 'absent' | 'ours' | 'foreign' {
  const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats === undefined ? 'absent' : 'foreign';
  const lines: string[] = [];
  const notText = orInputError(() => {
    for (const { text } of fileLines(join(folder, name))) if (lines.push(text) === LINES_TO_LOOK_AT) break;
  });
  return !(notText instanceof InputError) && start.test(lines.join('\n').replace(/^\ufeff/, '')) ? 'ours' : 'foreign';
}

function inTheWay(file: string, whose: string): InputError {
  return new InputError(`is in the way, and ${whose}: move it, or choose another --out`, { file });
}

/** Throws unless the file may be written. */
export function checkOwn(folder: string, file: OwnFile): void {
  if (stateOf(folder, file) === 'foreign') throw inTheWay(join(folder, file.name), 'birel did not write it');
}

/** Throws if a folder that holds no run has any name that a run uses. */
export function checkVacant(folder: string, kinds: readonly RunKind[]): void {
  const names = [...Object.values(RUN_FILES), ...kinds.flatMap(({ ownFiles }) => ownFiles.map(({ name }) => name))];
  const taken = names.map((name) => join(folder, name)).find((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken !== undefined) throw inTheWay(taken, 'belongs to no run');
}

/**
 * The paths of what a run of the kind `stored` has written there, but for run.json. Throws if a run of the kind `next`
 * would write over anything else.
 */
export function filesOfRun(folder: string, stored: RunKind, next: RunKind): string[] {
  const filesOf = ({ ownFiles }: RunKind): OwnFile[] => [GROWTH_FILE, REPORT_FILE, ...ownFiles];
  const own = filesOf(stored).filter((file) => stateOf(folder, file) === 'ours');
  const foreign = filesOf(next).find((file) => !own.includes(file) && stateOf(folder, file) !== 'absent');
  if (foreign !== undefined) throw inTheWay(join(folder, foreign.name), 'this run did not write it');
  return [
    ...[RUN_FILES.cases, ...own.map(({ name }) => name)].map((name) => join(folder, name)),
    ...ownFindingFiles(folder),
  ];
}
