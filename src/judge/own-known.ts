/** The walks and witnesses of `judge --known`: a user's own tables, findings and earlier runs. */
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Entry } from '../formats/entry.js';
import type { Warn } from '../formats/lines.js';
import { readFormulas } from '../formats/read-formulas.js';
import { InputError } from '../formula/input-error.js';
import { isPaperLogic, PAPER_LOGICS } from '../formula/logic.js';
import { checkOrders } from '../hunt/given-orders.js';
import { findingFilesIn, readFinding } from '../runs/findings.js';
import { isRunFolder } from '../runs/run-record.js';
import { parseFormula } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { USUAL_WALK } from '../walks/walk-result.js';
import { storedFindingSchema } from './findings.js';
import { type Known, knownWalks, membersOf, witnessFamilies } from './known.js';

/** What ships, and then whatever else the paths hold. The first fault in them is thrown, before anything has run. */
export async function knownWith(paths: readonly string[], warn: Warn): Promise<Known> {
  const known: Known = { walks: knownWalks(), families: witnessFamilies() };
  for (const path of paths) {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
    const findings = isFolder ? findingFilesIn(path) : extname(path) === '.json' ? [path] : undefined;
    if (findings?.length === 0 && !isRunFolder(path))
      throw new InputError('is no run folder, and holds no findings; name each table by itself', { file: path });
    for (const file of findings ?? []) addFinding(known, file, warn);
    if (findings !== undefined) continue;
    for await (const reading of readFormulas([path], { warn })) {
      if (reading instanceof InputError) throw reading;
      addRow(known, reading);
    }
  }
  return {
    walks: firstOfEach(known.walks, ({ formula, logic, branch, lift }) => [[formula, logic, branch, lift].join()]),
    families: firstOfEach(known.families, ({ members, logic }) => members.map((member) => `${member} ${logic}`)),
  };
}

function addFinding({ walks, families }: Known, file: string, warn: Warn): void {
  const finding = readFinding(file, storedFindingSchema);
  const { id: name, formula, logic } = finding;
  if (!isPaperLogic(logic)) warn(`${file}: passed over, as it is not in IS4 or IK4`);
  else if ('branch' in finding)
    walks.push({ name, needs: '', formula, logic, branch: finding.branch, lift: finding.lift });
  else families.push({ name, logic, members: [formula] });
}

/** A row with an order is a walk, and any other a witness. One without a logic is tried in both. */
function addRow({ walks, families }: Known, entry: Entry): void {
  const { name, family, members = '', branch = USUAL_WALK.branch, lift = USUAL_WALK.lift } = entry;
  const formula = printFormula(entry.formula);
  const logics = PAPER_LOGICS.filter((logic) => (entry.logic ?? entry.lackedSystem ?? logic) === logic);
  try {
    if (logics.length === 0) throw new InputError('judge supports only IS4 and IK4');
    if (entry.globalPremises?.length) throw new InputError('a known case cannot have global premises');
    for (const logic of logics) {
      if (entry.branch === undefined && entry.lift === undefined) {
        families.push({ name, logic, members: family ? membersOf(family, members, parseFormula) : [formula] });
        continue;
      }
      checkOrders({ formula, logic, branch, lift });
      walks.push({ name, needs: '', formula, logic, branch, lift });
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, entry.place) : error;
  }
}

/** An earlier run's findings are mostly cases that ship, and those need not run twice. */
function firstOfEach<T>(items: readonly T[], keysOf: (item: T) => string[]): T[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const before = seen.size;
    for (const key of keysOf(item)) seen.add(key);
    return seen.size > before;
  });
}
