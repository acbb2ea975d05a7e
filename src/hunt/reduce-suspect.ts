/** Makes a suspect as small as it can be within its group. */

import { Budget } from '../engines/budget.js';
import { Explorer, type WalkRecord } from '../engines/layers/index.js';
import { paperProblem } from '../engines/supported-logics.js';
import { isStoppedBy, tellingChanges } from '../growth/changes.js';
import { shapeOf } from '../growth/shape.js';
import { type Sign, stillRises } from '../growth/signs.js';
import type { Triple } from '../growth/triple.js';
import { type Confirmed, isConfirmed, scaleOf, type Walker } from '../growth/walker.js';
import { reduce } from '../runs/reduce.js';
import { withPlainAtoms } from '../runs/simpler-formulas.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import type { SuspectFinding } from './findings.js';
import { listedTriples, type MayGrow, reorderedTriples, simplerTriples } from './simpler-triples.js';
import { confirmSuspect, examine, type Walked, walkerOf } from './suspects.js';

/** Counted in steps and not in seconds, so that a reduction replays. Each candidate of an explosion takes a second look. */
const REDUCTION_STEPS = { steady: 15_000_000, explosion: 45_000_000, census: 40_000_000 } as const;
const MS_BETWEEN_OFFERS = 1000;
const STEPS_TO_SEE_AN_END = 20_000;

/**
 * Candidates must stay in their group: they grow in the same manner and shape, and a rule that stops the suspect must stop them
 * too, and no other. `onSmaller` gets a confirmed one now and then, in case the reduction is cut short.
 */
export async function reduceSuspect(
  found: SuspectFinding,
  onSmaller?: (smaller: SuspectFinding) => void,
): Promise<SuspectFinding> {
  const finding = examine(found, tellingChanges(found.rules), found.suspicion).finding ?? found;
  onSmaller?.(finding);
  const listed = smallestListed(finding);
  if (listed !== undefined) return listed;
  const { formula, logic, branch, lift, rules } = finding;
  let offeredAt = performance.now();
  const offer = (triple: Triple, sign: Sign): void => {
    if (onSmaller === undefined || performance.now() - offeredAt < MS_BETWEEN_OFFERS) return;
    const smaller = examine(walkedLike(finding, triple), tellingChanges(rules), sign).finding;
    if (smaller?.id === finding.id) onSmaller(smaller);
    offeredAt = performance.now();
  };
  // A short walk is enough for a candidate. Only if the result then fails the long walk must every candidate take it.
  for (const confirmsEach of [false, true]) {
    const group = new Group(finding, REDUCTION_STEPS[finding.suspicion.manner ? 'explosion' : 'steady']);
    const isAlike = (triple: Triple): boolean => {
      const sign = group.signOf(triple, confirmsEach);
      if (sign !== undefined) offer(triple, sign);
      return sign !== undefined;
    };
    const simplified = (start: Triple): Promise<Triple> =>
      reduce(start, simplerTriples, JSON.stringify, isAlike, group.hasSteps);
    let smallest = await simplified({ formula, logic, branch, lift });
    for (;;) {
      const other = group.firstOf(reorderedTriples(smallest, group.mayGrow), isAlike);
      if (other === undefined) break;
      smallest = await simplified(other);
    }
    const renamed = printFormula(withPlainAtoms(parsePrinted(smallest.formula)));
    const reduced = confirmSuspect(walkedLike(finding, { ...smallest, formula: renamed }));
    if (reduced?.id === finding.id) return reduced;
  }
  return confirmSuspect(finding) ?? finding;
}

function walkedLike({ rules, probeSteps, origin }: Walked, triple: Triple): Walked {
  return { ...triple, rules, probeSteps, origin };
}

/** The first of the suspect's group in a small census, if that is no larger than the suspect. */
function smallestListed(finding: SuspectFinding): SuspectFinding | undefined {
  const group = new Group(finding, REDUCTION_STEPS.census);
  const isAlike = (triple: Triple): boolean => [false, true].every((confirms) => group.signOf(triple, confirms));
  const listed = group.firstOf(listedTriples(finding, group.mayGrow), isAlike);
  const confirmed = listed && confirmSuspect(walkedLike(finding, listed));
  return confirmed?.id === finding.id ? confirmed : undefined;
}

/** Tells which triples are like a suspect, and counts the steps that it spends on that. */
class Group {
  #stepsLeft: number;
  /** The probes of the triples that were not of the group. Many orders give the same walk. */
  readonly #refused = new Set<string>();

  constructor(
    private readonly finding: SuspectFinding,
    steps: number,
  ) {
    this.#stepsLeft = steps * scaleOf(finding.probeSteps);
  }

  readonly hasSteps = (): boolean => this.#stepsLeft > 0;

  /** As far as the steps last. */
  firstOf(triples: Iterable<Triple>, isAlike: (triple: Triple) => boolean): Triple | undefined {
    for (const triple of triples) {
      if (!this.hasSteps()) break;
      if (isAlike(triple)) return triple;
    }
    return undefined;
  }

  /** Leaves out the user's rules, which are slow to call, and are meant to end more walks and not fewer. */
  readonly mayGrow: MayGrow = (formula) => {
    const { logic, rules } = this.finding;
    const { without, shrink, repetition } = rules;
    const budget = new Budget();
    const explorer = new Explorer(paperProblem({ formula, logic }, 'a walk'), { without, shrink, repetition }, budget);
    const ends = explorer.endsWithin(STEPS_TO_SEE_AN_END);
    this.#stepsLeft -= budget.steps;
    return !ends;
  };

  /** How the triple grows, if it is of the group. */
  signOf(triple: Triple, confirms: boolean): Sign | undefined {
    const { rules, suspicion } = this.finding;
    const walker = walkerOf(walkedLike(this.finding, triple));
    const probe = walker.probe();
    const course = JSON.stringify([triple.formula, probe.lifts, probe.growth, walker.hintIn(probe)]);
    const screened = this.#refused.has(course) ? undefined : screen(walker, probe, suspicion);
    const followed = screened && confirms ? walker.confirm(screened.sign) : screened;
    const passes =
      isConfirmed(followed) &&
      followed.sign.manner === suspicion.manner &&
      (suspicion.manner !== undefined || shapeOf(followed.walked) === suspicion.shape) &&
      tellingChanges(rules).every(
        (change) => (walker.vary(change, followed).stops === true) === isStoppedBy(suspicion, change),
      );
    this.#stepsLeft -= walker.steps;
    if (!passes) this.#refused.add(course);
    return passes ? followed.sign : undefined;
  }
}

/** The shortest walk that shows a sign such as the suspect's. */
function screen(walker: Walker, probe: WalkRecord, { manner }: Sign): Confirmed | undefined {
  const rise = manner === undefined ? walker.findRise(probe) : undefined;
  if (rise !== undefined) return rise;
  if (!stillRises(probe)) return undefined;
  const walked = walker.secondLook();
  const sign = walker.signIn(walked);
  return sign !== undefined && sign.manner === manner ? { walked, sign } : undefined;
}
