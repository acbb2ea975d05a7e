/** A suspect as a finding: described, grouped with its like, and reduced. */

import { addCounts, type Counters } from '../engines/engine.js';
import { type Move, parseSchedule, printSchedule, type Schedule } from '../engines/layers/lift-schedule.js';
import type { RuleOptions } from '../engines/layers/options.js';
import { parseFormula } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import { FINDING_FORMAT, findingId } from '../runs/findings.js';
import { reduce } from '../runs/reduce.js';
import { simplerFormulas, withPlainAtoms } from '../runs/simpler-formulas.js';
import { SCREENING_STEPS, stoppersOf, tellingChanges, Walker } from './classify.js';
import type { SuspectFinding } from './findings.js';
import type { Suspicion, Triple } from './triple.js';

/** Counted in steps and not in seconds, so that a reduction replays. */
const REDUCTION_STEPS = 15_000_000;
const PLAIN_BRANCH_ORDERS = ['left', 'right', 'late'];

export function suspectFinding(
  triple: Triple,
  rules: RuleOptions,
  suspicion: Suspicion,
  origin?: SuspectFinding['origin'],
): SuspectFinding {
  const { formula, logic, branch, lift } = triple;
  const { growth, period, layers } = suspicion;
  const stoppers = stoppersOf(suspicion);
  const stopped =
    stoppers.length === 0 ? 'no change of rules that was tried stops it' : `it stops ${stoppers.join(', or ')}`;
  const message = `the width rises every ${period === 1 ? 'layer' : `${period} layers`}, to ${growth[layers - 1].labels} labels in layer ${layers - 1}; ${stopped}`;
  // Suspects are alike if the same changes stop them.
  const id = findingId(
    'suspect',
    `${logic} ${tellingChanges(rules)
      .map(({ change }) => change)
      .filter((change) => stoppers.includes(change))}`,
  );
  return { ...FINDING_FORMAT, id, kind: 'suspect', message, formula, logic, branch, lift, rules, origin, suspicion };
}

export type Walked = Triple & Pick<SuspectFinding, 'rules' | 'origin'>;

export interface Examination {
  readonly outcome: 'stops' | 'grows' | 'undecided';
  readonly finding?: SuspectFinding;
  readonly reason: string;
  /** By rule, the user's too, and also in a layer that closes. */
  readonly fired: Counters;
}

export function examine({ rules, origin, ...triple }: Walked): Examination {
  const walker = new Walker(triple, rules);
  const fired: Counters = {};
  const count = (rule: string): void => addCounts(fired, { [rule]: 1 });
  const probe = walker.probe(SCREENING_STEPS.periods, {
    fires: (_, { rule }) => count(rule),
    hasMoved: (_, rule) => count(rule),
  });
  if (probe.outcome !== 'cut') return { outcome: 'stops', reason: probe.reason, fired };
  const rise = walker.findRise(probe);
  const long = rise && walker.confirm(rise);
  if (!rise || !long) return { outcome: 'undecided', reason: probe.reason, fired };
  const finding = suspectFinding(
    triple,
    rules,
    { ...rise, layers: long.growth.length, growth: long.growth, variants: [] },
    origin,
  );
  return { outcome: 'grows', finding, reason: finding.message, fired };
}

/** The finding anew, if its triple is a suspect. */
export function confirmSuspect({
  rules,
  origin,
  ...triple
}: Triple & Pick<SuspectFinding, 'rules' | 'origin'>): SuspectFinding | undefined {
  const walker = new Walker(triple, rules);
  // A hunt may have had a longer probe than the usual one.
  const rise = walker.findRise(walker.probe(SCREENING_STEPS.periods));
  const suspicion = rise && walker.suspect(rise, true);
  return suspicion && { ...suspectFinding(triple, rules, suspicion, origin), explanation: walker.explain(suspicion) };
}

/** Candidates must stay in their group: a rule that stops the suspect must stop them too, and no other. */
export async function reduceSuspect(finding: SuspectFinding): Promise<SuspectFinding> {
  const { formula, logic, branch, lift, rules, origin } = finding;
  const stoppers = stoppersOf(finding.suspicion);
  // A short walk is enough for a candidate. Only if the result then fails the long walk must every candidate take it.
  for (const confirmsEach of [false, true]) {
    let steps = 0;
    const isAlike = (triple: Triple): boolean => {
      const walker = new Walker(triple, rules);
      const probe = walker.probe();
      const rise = walker.findRise(probe);
      const walked = rise && (confirmsEach ? walker.confirm(rise) : probe);
      const passes =
        walked !== undefined &&
        tellingChanges(rules).every(
          (change) => (walker.vary(change, walked).stops === true) === stoppers.includes(change.change),
        );
      steps += walker.steps;
      return passes;
    };
    const smallest = await reduce(
      { formula, logic, branch, lift },
      simplerTriples,
      JSON.stringify,
      isAlike,
      () => steps < REDUCTION_STEPS,
    );
    const renamed = printFormula(withPlainAtoms(parseFormula(smallest.formula)));
    const reduced = confirmSuspect({ ...smallest, formula: renamed, rules, origin });
    if (reduced?.id === finding.id) return reduced;
  }
  return confirmSuspect(finding) ?? finding;
}

function* simplerTriples(triple: Triple): Generator<Triple> {
  const rank = PLAIN_BRANCH_ORDERS.indexOf(triple.branch);
  const plainer = rank < 0 ? PLAIN_BRANCH_ORDERS : PLAIN_BRANCH_ORDERS.slice(0, rank);
  for (const branch of plainer) yield { ...triple, branch };
  for (const schedule of simplerSchedules(parseSchedule(triple.lift)))
    yield { ...triple, lift: printSchedule(schedule) };
  for (const simpler of simplerFormulas(parseFormula(triple.formula))) {
    const formula = printFormula(simpler);
    yield { ...triple, formula };
    // Letters are dealt out by subformula, so a spelled-out order may fit only the formula that it was found for.
    if (rank < 0) for (const branch of plainer) yield { ...triple, formula, branch };
  }
}

function* simplerSchedules({ prefix, period }: Schedule): Generator<Schedule> {
  for (const shorter of simplerMoves(prefix)) yield { prefix: shorter, period };
  for (const shorter of simplerMoves(period)) if (shorter.length > 0) yield { prefix, period: shorter };
}

function* simplerMoves(moves: readonly Move[]): Generator<Move[]> {
  for (const [index, { choose, skip }] of moves.entries()) {
    yield moves.toSpliced(index, 1);
    if (skip > 0) yield* [0, skip - 1].map((fewer) => moves.with(index, { choose, skip: fewer }));
    if (choose !== 'root') yield moves.with(index, { choose: 'root', skip });
  }
}
