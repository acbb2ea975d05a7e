/**
 * Some findings name only a *symptom*, such as a wrong verdict, and several bugs may lie behind one symptom. So its
 * cases are reduced, and each different reduced formula becomes a finding of its own.
 */
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { type Finding, findingId } from './findings.js';
import type { Reductions } from './reductions.js';
import type { RunFolder } from './run-folder.js';
import { withPlainAtoms } from './simpler-formulas.js';

/** Cases of a symptom are reduced until this many in a row have brought nothing new, and then ever more rarely. */
const PATIENCE = 8;
const MOST_FINDINGS_A_SYMPTOM = 10;

interface Symptom {
  /** The findings that it has led to. A case that is not reduced counts under the first. */
  readonly findingIds: Set<string>;
  casesSinceNewFinding: number;
}

function isWorthReducing({ findingIds, casesSinceNewFinding: cases }: Symptom): boolean {
  return findingIds.size < MOST_FINDINGS_A_SYMPTOM && (cases <= PATIENCE || Number.isInteger(Math.log2(cases)));
}

export class Symptoms<F extends Finding> {
  readonly #byId = new Map<string, Symptom>();

  constructor(
    private readonly run: RunFolder,
    private readonly reductions: Reductions<F>,
  ) {}

  /** Gives the id of the saved finding under which this case of a symptom counts. */
  async findingFor(found: F): Promise<string> {
    const { run, reductions } = this;
    const symptom = this.#byId.get(found.id) ?? { findingIds: new Set(), casesSinceNewFinding: 0 };
    this.#byId.set(found.id, symptom);
    symptom.casesSinceNewFinding++;
    const [firstId] = symptom.findingIds;
    if (!isWorthReducing(symptom)) return firstId;

    // A symptom's first case is saved as it is, in case the run ends during its reduction. A resumed run may have rows
    // that name such a file already, and then that file stays.
    const isPlaceholder = firstId === undefined && !run.findings.has(found.id);
    if (isPlaceholder) run.saveFinding(found);
    const reduced = await reductions.reduce(found);
    if (reduced.unreduced) {
      if (isPlaceholder) reductions.save({ ...reduced, id: found.id });
      return firstId ?? found.id;
    }
    const id = findingId(found.kind, `${found.id} ${printFormula(withPlainAtoms(parsePrinted(reduced.formula)))}`);
    if (!run.findings.has(id)) reductions.save({ ...reduced, id });
    if (isPlaceholder) run.dropFinding(found.id);
    if (!symptom.findingIds.has(id)) symptom.casesSinceNewFinding = 0;
    symptom.findingIds.add(id);
    return id;
  }
}
