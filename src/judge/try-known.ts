/** Holds rules to the known walks and witnesses. Those are small already, so their findings are not reduced. */

import { addCounts, type Counters } from '../engines/engine.js';
import type { RuleOptions } from '../engines/layers/index.js';
import { faultFinding } from '../fuzz/findings.js';
import { type FuzzPool, runWatched, withBlame } from '../fuzz/replay.js';
import { STUDY_STEPS, studyOfLayers } from '../fuzz/study.js';
import type { Trial } from '../fuzz/trial.js';
import type { Triple } from '../growth/triple.js';
import { examineWalk, HANG_SECONDS, type HuntPool } from '../hunt/replay.js';
import { findingId } from '../runs/findings.js';
import { DEFAULT_WORKER_MEGABYTES } from '../workers/pool.js';
import { type JudgedCase, outcomeOfFinding } from './cases.js';
import { isFault, type StoredFinding } from './findings.js';
import type { KnownWalk, WitnessFamily } from './known.js';

/** Each case keeps a finding of its own, though a campaign would take them for alike. */
function ownedBy(test: string, finding: StoredFinding): StoredFinding {
  const orders = 'branch' in finding ? [finding.branch, finding.lift] : [];
  return { ...finding, id: findingId(finding.kind, [test, finding.logic, finding.formula, ...orders].join(' ')) };
}

export async function tryWalk(pool: HuntPool, walk: KnownWalk, rules: RuleOptions): Promise<JudgedCase[]> {
  const { name, needs, ...triple } = walk;
  const test = needs === '' ? `walk ${name}` : `needs ${needs}${name === needs ? '' : `, ${name}`}`;
  return [await tryTriple(pool, test, triple, rules)];
}

export async function tryTriple(
  pool: HuntPool,
  test: string,
  triple: Triple,
  rules: RuleOptions,
  probeSteps?: number,
): Promise<JudgedCase> {
  const { outcome, finding, fired, reason } = await examineWalk(pool, triple, rules, probeSteps);
  const firings: Counters = {};
  addCounts(firings, fired, 'layers.');
  // A walk follows one chain, and so settles nothing about the formula.
  const cells = { ...triple, ...firings, verdict: 'unknown', reason };
  if (finding) return { cells, test, outcome: outcomeOfFinding(finding), finding: ownedBy(test, finding) };
  return { cells, test, outcome: outcome === 'stops' ? 'stops' : 'undecided' };
}

/** From the smallest member on, until one gives a finding. */
export async function tryFamily(pool: FuzzPool, family: WitnessFamily, rules: RuleOptions): Promise<JudgedCase[]> {
  const { name, logic, members } = family;
  const judged: JudgedCase[] = [];
  for (const formula of members) {
    judged.push(await tryFormula(pool, `witness ${name}`, { formula, logic }, rules));
    if (judged.at(-1)?.finding) break;
  }
  return judged;
}

/** Holds the layered search under these rules to the lemma search. */
export async function tryFormula(
  pool: FuzzPool,
  test: string,
  { formula, logic }: Pick<Trial, 'formula' | 'logic'>,
  rules: RuleOptions,
  steps: number = STUDY_STEPS,
): Promise<JudgedCase> {
  const trial: Trial = {
    formula,
    logic,
    options: { engine: 'lemmas', limits: { steps: STUDY_STEPS } },
    checks: [studyOfLayers(DEFAULT_WORKER_MEGABYTES, rules, steps)],
    hangSeconds: HANG_SECONDS * Math.ceil(steps / STUDY_STEPS),
    megabytes: DEFAULT_WORKER_MEGABYTES,
  };
  const { cells: own, counters, confirmedBy, fault } = await runWatched(pool, trial);
  const cells = { formula, logic, ...counters, ...own };
  if (fault === undefined) return { cells, test, outcome: confirmedBy.length > 0 ? 'stops' : 'undecided' };
  const finding = ownedBy(test, await withBlame(pool, faultFinding(trial, fault)));
  return {
    cells: { ...cells, ...firingsWithBlame(counters, finding) },
    test,
    outcome: outcomeOfFinding(finding),
    finding,
  };
}

/** The search does not count a built-in rule's firings in a layer that closes, and those may be the ones to blame. */
function firingsWithBlame(counters: Counters, finding: StoredFinding): Counters {
  const fired: Counters = {};
  for (const { rule } of (isFault(finding) && finding.blame?.branch?.firings) || [])
    addCounts(fired, { [rule]: 1 }, 'layers.');
  return Object.fromEntries(Object.entries(fired).map(([name, count]) => [name, Math.max(count, counters[name] ?? 0)]));
}
