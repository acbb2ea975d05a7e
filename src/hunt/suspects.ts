/** A suspect as a finding: described, grouped with its like, and reduced. */

import type { Counters } from '../engines/engine.js';
import { type LiftMove, parseSchedule, printSchedule, type Schedule } from '../engines/layers/index.js';
import { parsePrinted } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import { type Change, changesTo, isStoppedBy, stoppersOf, tellingChanges } from '../growth/changes.js';
import { type Sign, stillRises } from '../growth/signs.js';
import type { Suspicion, Triple } from '../growth/triple.js';
import { type Confirmed, isConfirmed, scaleOf, Walker } from '../growth/walker.js';
import { stopTold } from '../render/print-walk.js';
import { FINDING_FORMAT, findingId } from '../runs/findings.js';
import { reduce } from '../runs/reduce.js';
import { simplerFormulas, withPlainAtoms } from '../runs/simpler-formulas.js';
import type { SuspectFinding } from './findings.js';

/** Counted in steps and not in seconds, so that a reduction replays. Each candidate of an explosion takes a second look. */
const REDUCTION_STEPS = { steady: 15_000_000, explosion: 45_000_000 } as const;
const MS_BETWEEN_OFFERS = 1000;
const PLAIN_BRANCH_ORDERS = ['left', 'right', 'late'];

/** A triple, with all else that decides how it is walked. */
export type Walked = Triple & Pick<SuspectFinding, 'rules' | 'probeSteps' | 'origin'>;

export interface Examination {
  readonly outcome: 'stops' | 'grows' | 'undecided';
  readonly finding?: SuspectFinding;
  readonly reason: string;
  /** By rule, the user's too, and also in a layer that closes. */
  readonly fired: Counters;
}

export function suspectFinding(walked: Walked, suspicion: Suspicion): SuspectFinding {
  const { formula, logic, branch, lift, rules, probeSteps, origin } = walked;
  const stoppers = stoppersOf(suspicion);
  const stopped =
    stoppers.length === 0 ? 'no change of rules that was tried stops it' : `it stops ${stoppers.join(', or ')}`;
  const message = growthText(suspicion) + (suspicion.variants.length === 0 ? '' : `; ${stopped}`);
  // Suspects are alike if they grow in the same manner, and the same changes stop them.
  const telling = tellingChanges(rules).flatMap((each) => (isStoppedBy(suspicion, each) ? each.change : []));
  const id = findingId('suspect', `${logic} ${telling}${suspicion.manner ? ` ${suspicion.manner}` : ''}`);
  const triple = { formula, logic, branch, lift };
  return { ...FINDING_FORMAT, id, kind: 'suspect', message, ...triple, rules, probeSteps, origin, suspicion };
}

function growthText({ manner, growth, period, layers, saturation }: Suspicion): string {
  if (saturation !== undefined)
    return `the saturation of layer ${layers} does not end: it was cut at ${saturation.labels} labels, with a chain of ${saturation.chain} witnesses whose formulas repeat`;
  const change = manner === 'doubling' ? 'about doubles, or more,' : 'rises';
  return `the width ${change} every ${period === 1 ? 'layer' : `${period} layers`}, to ${growth[layers - 1].labels} labels in layer ${layers - 1}`;
}

function walkerOf(walked: Walked): Walker {
  return new Walker(walked, walked.rules, walked.probeSteps);
}

/** Walks as far as it takes to tell. A suspect is then walked again under the `changes`, and explained. */
export function examine(walked: Walked, changes: readonly Change[] = [], expected?: Sign): Examination {
  const walker = walkerOf(walked);
  const followed = walker.settle(expected);
  const { outcome, stop, firings: fired } = followed.walked;
  if (!isConfirmed(followed))
    return { outcome: outcome === 'cut' ? 'undecided' : 'stops', reason: stopTold(stop), fired };
  const suspicion = walker.suspicion(followed, changes);
  const finding = { ...suspectFinding(walked, suspicion), explanation: walker.explain(suspicion) };
  return { outcome: 'grows', finding, reason: finding.message, fired };
}

/** With every change of rules. */
export function reexamine(walked: Walked & { readonly suspicion?: Sign }): Examination {
  return examine(walked, changesTo(walked.rules), walked.suspicion);
}

/** The finding anew, if its triple is a suspect. */
export function confirmSuspect(walked: Walked): SuspectFinding | undefined {
  return reexamine(walked).finding;
}

/**
 * Candidates must stay in their group: they grow in the same manner, and a rule that stops the suspect must stop them
 * too, and no other. `onSmaller` gets a confirmed one now and then, in case the reduction is cut short.
 */
export async function reduceSuspect(
  finding: SuspectFinding,
  onSmaller?: (smaller: SuspectFinding) => void,
): Promise<SuspectFinding> {
  const { formula, logic, branch, lift, rules, probeSteps, origin, suspicion } = finding;
  const walkedAs = (triple: Triple): Walked => ({ ...triple, rules, probeSteps, origin });
  let offeredAt = performance.now();
  const offer = (triple: Triple, sign: Sign): void => {
    if (onSmaller === undefined || performance.now() - offeredAt < MS_BETWEEN_OFFERS) return;
    const smaller = examine(walkedAs(triple), tellingChanges(rules), sign).finding;
    if (smaller?.id === finding.id) onSmaller(smaller);
    offeredAt = performance.now();
  };
  // A short walk is enough for a candidate. Only if the result then fails the long walk must every candidate take it.
  for (const confirmsEach of [false, true]) {
    let steps = 0;
    const isAlike = (triple: Triple): boolean => {
      const walker = walkerOf(walkedAs(triple));
      const screened = screen(walker, suspicion);
      const followed = screened && confirmsEach ? walker.confirm(screened.sign) : screened;
      const passes =
        isConfirmed(followed) &&
        followed.sign.manner === suspicion.manner &&
        tellingChanges(rules).every(
          (change) => (walker.vary(change, followed).stops === true) === isStoppedBy(suspicion, change),
        );
      steps += walker.steps;
      if (passes) offer(triple, followed.sign);
      return passes;
    };
    const mayGoOn = (): boolean =>
      steps < REDUCTION_STEPS[suspicion.manner ? 'explosion' : 'steady'] * scaleOf(probeSteps);
    const smallest = await reduce({ formula, logic, branch, lift }, simplerTriples, JSON.stringify, isAlike, mayGoOn);
    const renamed = printFormula(withPlainAtoms(parsePrinted(smallest.formula)));
    const reduced = confirmSuspect(walkedAs({ ...smallest, formula: renamed }));
    if (reduced?.id === finding.id) return reduced;
  }
  return confirmSuspect(finding) ?? finding;
}

/** The shortest walk that shows a sign such as the suspect's. */
function screen(walker: Walker, { manner }: Sign): Confirmed | undefined {
  const probe = walker.probe();
  const rise = manner === undefined ? walker.findRise(probe) : undefined;
  if (rise !== undefined) return { walked: probe, sign: rise };
  if (!stillRises(probe)) return undefined;
  const walked = walker.secondLook();
  const sign = walker.signIn(walked);
  return sign !== undefined && sign.manner === manner ? { walked, sign } : undefined;
}

function* simplerTriples(triple: Triple): Generator<Triple> {
  const rank = PLAIN_BRANCH_ORDERS.indexOf(triple.branch);
  const plainer = rank < 0 ? PLAIN_BRANCH_ORDERS : PLAIN_BRANCH_ORDERS.slice(0, rank);
  for (const branch of plainer) yield { ...triple, branch };
  for (const schedule of simplerSchedules(parseSchedule(triple.lift)))
    yield { ...triple, lift: printSchedule(schedule) };
  for (const simpler of simplerFormulas(parsePrinted(triple.formula))) {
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

function* simplerMoves(moves: readonly LiftMove[]): Generator<LiftMove[]> {
  for (const [index, { choose, skip }] of moves.entries()) {
    yield moves.toSpliced(index, 1);
    if (skip > 0) yield* [0, skip - 1].map((fewer) => moves.with(index, { choose, skip: fewer }));
    if (choose !== 'root') yield moves.with(index, { choose: 'root', skip });
  }
}
