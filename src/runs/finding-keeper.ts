/**
 * Decides which of the findings that cases bring are saved. Usually that is the first with each id, and later cases count
 * under it. A product may instead call a finding a symptom, or choose among all findings itself.
 */
import type { z } from 'zod';
import type { Batch } from './batch.js';
import { type Finding, readFindings } from './findings.js';
import type { Reducer, Reductions } from './reductions.js';
import type { RunFolder } from './run-folder.js';
import type { SelectFindings } from './run-kind.js';
import { Symptoms } from './symptoms.js';
import type { Row } from './table-file.js';

export interface Reducing<F extends Finding> extends Reducer<F> {
  readonly findingSchema: z.ZodType<F>;
  /** Whether the finding's id says only what went wrong, so that different bugs may share it. */
  readonly isSymptom?: (finding: F) => boolean;
  /** The product's own choice among all findings so far. No row then names a finding, and a later one may displace an earlier. */
  readonly selectFindings?: SelectFindings;
}

export class FindingKeeper<F extends Finding> {
  readonly #symptoms: Symptoms<F>;
  /** Saved, and not yet handed over for reduction. */
  readonly #unreduced: F[];
  /** The product's present choice, if it makes one. */
  #selected: readonly F[] = [];

  constructor(
    private readonly run: RunFolder,
    private readonly reducing: Reducing<F>,
    private readonly reductions: Reductions<F>,
  ) {
    this.#symptoms = new Symptoms(run, reductions);
    const stored = readFindings(run.path, reducing.findingSchema);
    this.#unreduced = stored.filter(({ unreduced }) => unreduced);
    if (reducing.selectFindings === undefined) return;
    this.#selected = stored;
    for (const { id } of stored) run.findings.add(id);
  }

  /** Gives the batch's rows, each with the id of a finding that is now saved. */
  async keep({ cases, findings }: Batch<F>): Promise<Row[]> {
    const idsByCase = new Map<number | undefined, string>();
    for (const finding of this.#select(findings)) {
      if (this.reducing.isSymptom?.(finding)) {
        idsByCase.set(finding.origin?.index, await this.#symptoms.findingFor(finding));
      } else if (!this.run.findings.has(finding.id)) {
        this.run.saveFinding({ ...finding, unreduced: true });
        this.#unreduced.push(finding);
      }
    }
    return cases.map((row) => (idsByCase.has(row.index) ? { ...row, finding: idsByCase.get(row.index) } : row));
  }

  /** A reduction may be cut short, so call this only once the cases that brought the findings are recorded. */
  reduceKept(): void {
    for (const finding of this.#unreduced.splice(0)) {
      const isStillKept = (): boolean =>
        this.reducing.selectFindings === undefined || this.run.findings.has(finding.id);
      this.reductions.begin(finding, isStillKept);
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
}
