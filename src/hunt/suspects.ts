/** A suspect as a finding: confirmed, described, and grouped with its like. */

import { attemptOf } from '../endless/prove.js';
import type { Counters } from '../engines/engine.js';
import { paperProblem } from '../engines/supported-logics.js';
import { type Change, changesTo, isStoppedBy, stoppersOf, tellingChanges } from '../growth/changes.js';
import { proveGrowth } from '../growth/prove-growth.js';
import type { Sign } from '../growth/signs.js';
import type { Suspicion, Triple } from '../growth/triple.js';
import { isConfirmed, Walker } from '../growth/walker.js';
import { stopTold } from '../render/print-walk.js';
import { FINDING_FORMAT, findingId } from '../runs/findings.js';
import { parsePrinted } from '../syntax/parse.js';
import { offTheClock } from '../workers/serve.js';
import type { SuspectFinding } from './findings.js';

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
  // Suspects are alike if they grow in the same manner and shape, and the same changes stop them.
  const telling = tellingChanges(rules).flatMap((each) => (isStoppedBy(suspicion, each) ? each.change : []));
  const kind = suspicion.manner ?? suspicion.shape;
  const id = findingId('suspect', `${logic} ${telling}${kind ? ` ${kind}` : ''}`);
  const triple = { formula, logic, branch, lift };
  return { ...FINDING_FORMAT, id, kind: 'suspect', message, ...triple, rules, probeSteps, origin, suspicion };
}

function growthText({ manner, growth, period, layers, saturation }: Suspicion): string {
  if (saturation !== undefined)
    return `the saturation of layer ${layers} does not end: it was cut at ${saturation.labels} labels, with a chain of ${saturation.chain} witnesses whose formulas repeat`;
  const change = manner === 'doubling' ? 'about doubles, or more,' : 'rises';
  return `the width ${change} every ${period === 1 ? 'layer' : `${period} layers`}, to ${growth[layers - 1].labels} labels in layer ${layers - 1}`;
}

export function walkerOf(walked: Walked): Walker {
  return new Walker(walked, walked.rules, walked.probeSteps);
}

/** Walks as far as it takes to tell. A suspect is then walked again under the `changes`, and explained. */
export function examine(walked: Walked, changes: readonly Change[] = [], expected?: Sign): Examination {
  const walker = walkerOf(walked);
  const followed = walker.settle(expected);
  const { outcome, stop, firings: fired } = followed.walked;
  if (!isConfirmed(followed))
    return { outcome: outcome === 'cut' ? 'undecided' : 'stops', reason: stopTold(stop), fired };
  const suspicion = { ...walker.suspicion(followed, changes), law: walker.lawOf(followed) };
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

/** With a proof that its walk never ends, or with why there is none. The solver has a limit of its own. */
export async function withProof(finding: SuspectFinding): Promise<SuspectFinding> {
  const { formula, logic, branch, lift, rules, suspicion } = finding;
  const problem = paperProblem({ formula: parsePrinted(formula), logic }, 'a walk');
  const attempt = await offTheClock(() => proveGrowth(problem, { ...rules, branch, lift }, suspicion));
  return { ...finding, proof: undefined, doubt: undefined, ...attemptOf(attempt) };
}

export async function proving(examination: Examination): Promise<Examination> {
  return { ...examination, finding: examination.finding && (await withProof(examination.finding)) };
}
