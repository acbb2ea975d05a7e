/** Chooses which failing cases are reduced, and which finding each of them counts under. */
import type { z } from 'zod';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { PoolClosed } from '../workers/pool.js';
import { Semaphore } from '../workers/semaphore.js';
import type { Batch } from './batch.js';
import { type Finding, findingId, readFindings } from './findings.js';
import type { RunFolder } from './run-folder.js';
import type { SelectFindings } from './run-kind.js';
import { withPlainAtoms } from './simpler-formulas.js';
import type { Row } from './table-file.js';

export interface Reducing<F extends Finding> {
  readonly findingSchema: z.ZodType<F>;
  /** It may tell `onSmaller` of findings that it reaches on the way. */
  readonly reduce: (finding: F, onSmaller?: (smaller: F) => void) => Promise<F>;
  /** How many reductions may go on at once. Default: 1. */
  readonly reducers?: number;
  /** Its id says only what went wrong, and different bugs may lie behind that. They are told apart by reducing. */
  readonly isSymptom?: (finding: F) => boolean;
  /** If there is this, no row names a finding, and a later finding may displace an earlier one. */
  readonly selectFindings?: SelectFindings;
}

/** Cases of a symptom are reduced until this many in a row have brought nothing new, and then ever more rarely. */
const PATIENCE = 8;
const MOST_FINDINGS_A_SYMPTOM = 10;

interface Symptom {
  /** The first stands for the cases that are not reduced. */
  readonly ids: Set<string>;
  sinceNew: number;
}

export class FindingKeeper<F extends Finding> {
  readonly #reducers: Semaphore;
  readonly #reductions: Promise<void>[] = [];
  readonly #symptoms = new Map<string, Symptom>();
  readonly #unreduced: F[];
  #selected: readonly F[] = [];

  constructor(
    private readonly run: RunFolder,
    private readonly reducing: Reducing<F>,
    private readonly onFinding: (finding: Finding) => void,
    /** Whether the run's time is up, and has closed its workers. */
    private readonly isTimeUp: () => boolean,
  ) {
    this.#reducers = new Semaphore(reducing.reducers ?? 1);
    const stored = readFindings(run.path, reducing.findingSchema);
    this.#unreduced = stored.filter(({ unreduced }) => unreduced);
    if (reducing.selectFindings === undefined) return;
    this.#selected = stored;
    for (const { id } of stored) run.findings.add(id);
  }

  /** Gives the batch's rows, each with the id of a finding that is now saved. */
  async keep({ cases, findings }: Batch<F>): Promise<Row[]> {
    const ids = new Map<number | undefined, string>();
    for (const finding of this.#select(findings)) {
      if (this.reducing.isSymptom?.(finding)) ids.set(finding.origin?.index, await this.#keepByFormula(finding));
      else if (!this.run.findings.has(finding.id)) this.#keepFirst(finding);
    }
    return cases.map((row) => (ids.has(row.index) ? { ...row, finding: ids.get(row.index) } : row));
  }

  /** Goes on in the background. It may be cut short, so the cases are to be recorded first. */
  reduceKept(): void {
    for (const finding of this.#unreduced.splice(0)) {
      const { id } = finding;
      const isDisplaced = (): boolean => this.reducing.selectFindings !== undefined && !this.run.findings.has(id);
      const reduce = async (): Promise<void> => {
        const reduced = isDisplaced() ? finding : await this.#reduceInTime(finding);
        if (!isDisplaced()) this.#save({ ...reduced, id });
      };
      const reduction = this.#reducers.run(reduce, {});
      // A failure is thrown by `endOfReductions`.
      reduction.catch(() => {});
      this.#reductions.push(reduction);
    }
  }

  /** Waits until none that `reduceKept` has begun can write to the folder, also if one fails. */
  async endOfReductions(): Promise<void> {
    await Promise.allSettled(this.#reductions);
    await Promise.all(this.#reductions.splice(0));
  }

  /**
   * When time is up, gives the best so far, marked as unreduced. An interrupt keeps nothing of a reduction, so that a run
   * by count comes out the same wherever it was interrupted.
   */
  async #reduceInTime(finding: F): Promise<F> {
    let best = finding;
    try {
      const reduced = await this.reducing.reduce(finding, (smaller) => {
        best = smaller;
      });
      return { ...reduced, unreduced: undefined };
    } catch (error) {
      if (error instanceof PoolClosed && this.isTimeUp()) return { ...best, unreduced: true };
      throw error;
    }
  }

  /** Drops the findings that these displace, and gives those that are to be kept. */
  #select(findings: readonly F[]): readonly F[] {
    const { selectFindings } = this.reducing;
    if (selectFindings === undefined || findings.length === 0) return findings;
    const earlier = this.#selected;
    this.#selected = selectFindings([...earlier, ...findings.filter(({ id }) => !this.run.findings.has(id))]);
    for (const finding of earlier) if (!this.#selected.includes(finding)) this.run.dropFinding(finding.id);
    return this.#selected;
  }

  /** The first finding with an id is saved, and later ones count under it. */
  #keepFirst(finding: F): void {
    this.run.saveFinding({ ...finding, unreduced: true });
    this.#unreduced.push(finding);
  }

  async #keepByFormula(finding: F): Promise<string> {
    const { run } = this;
    const symptom = this.#symptoms.get(finding.id) ?? { ids: new Set(), sinceNew: 0 };
    this.#symptoms.set(finding.id, symptom);
    const count = ++symptom.sinceNew;
    const isDue = count <= PATIENCE || Number.isInteger(Math.log2(count));
    if (!isDue || symptom.ids.size === MOST_FINDINGS_A_SYMPTOM) return [...symptom.ids][0];

    // A run of an earlier release has its rows under the symptom's own id, and keeps that file.
    const isProvisional = symptom.ids.size === 0 && !run.findings.has(finding.id);
    if (isProvisional) run.saveFinding(finding);
    const reduced = await this.#reduceInTime(finding);
    if (reduced.unreduced) {
      if (isProvisional) this.#save({ ...reduced, id: finding.id });
      return [...symptom.ids][0] ?? finding.id;
    }
    const id = findingId(finding.kind, `${finding.id} ${printFormula(withPlainAtoms(parsePrinted(reduced.formula)))}`);
    if (!run.findings.has(id)) this.#save({ ...reduced, id });
    if (isProvisional) run.dropFinding(finding.id);
    if (!symptom.ids.has(id)) symptom.sinceNew = 0;
    symptom.ids.add(id);
    return id;
  }

  #save(finding: F): void {
    this.run.saveFinding(finding);
    this.onFinding(finding);
  }
}
