/** The target `layers`: a case is one walk of the paper's search. */
import { addCounts, type Counters } from '../engines/engine.js';
import { RULES, totalFirings, type WalkRecord } from '../engines/layers/index.js';
import { stoppersOf, tellingChanges } from '../growth/changes.js';
import { mannerOf } from '../growth/signs.js';
import { isConfirmed, Walker } from '../growth/walker.js';
import { stopTold } from '../render/print-walk.js';
import { type FollowedCase, type HuntCase, NOT_FOLLOWED, type Probe } from './scores.js';

export function probeWalk({ rules, probeSteps, ...triple }: Required<HuntCase>): Probe {
  const walker = new Walker(triple, rules, probeSteps);
  const probe = walker.probe(probeSteps);
  const { growth, outcome, stop } = probe;
  let width = 0;
  let records = 0;
  for (const { labels } of growth) {
    records += Number(labels > width);
    width = Math.max(width, labels);
  }
  const measures = {
    ...firingCells(probe),
    // A walk follows one chain, and so settles nothing about the formula.
    verdict: 'unknown',
    width,
    depth: Math.max(0, ...growth.map((layer) => layer.depth)),
    height: growth.length,
    steps: walker.steps,
    records,
  };
  if (outcome !== 'cut')
    return { cells: { ...measures, class: 'ended', reason: stopTold(stop) }, growth, breeding: 'compete' };
  const isRising = walker.hintIn(probe) !== undefined;
  const isSetAside = isRising && walker.risesAnyway('probe');
  const reason = `${stopTold(stop)}; ${NOT_FOLLOWED[isSetAside ? 'risesAnyway' : 'yet']}`;
  const breeding = isSetAside ? 'ignore' : isRising || walker.signIn(probe) ? 'restart' : 'compete';
  return { cells: { ...measures, class: 'long', reason }, growth, breeding };
}

export function followWalk({ rules, probeSteps, ...triple }: Required<HuntCase>): FollowedCase {
  const walker = new Walker(triple, rules, probeSteps);
  const look = walker.risesAnyway('second look') ? walker.secondLook() : undefined;
  if (look && walker.signIn(look))
    return { cells: { class: 'long', reason: `${stopTold(look.stop)}; ${NOT_FOLLOWED.risesAnyway}` } };
  const followed = walker.settle();
  const reason = stopTold(followed.walked.stop);
  if (!isConfirmed(followed)) return { cells: { class: followed.walked.outcome === 'cut' ? 'long' : 'ended', reason } };
  const suspicion = walker.suspicion(followed, tellingChanges(rules));
  const { period, shape } = suspicion;
  const stopped = stoppersOf(suspicion).join('; ');
  return { cells: { class: 'suspect', reason, period, shape, manner: mannerOf(suspicion), stopped }, suspicion };
}

/** A layer that closes, or that the budget cuts, is not among the walk's. A user's rule that fires there counts all the same. */
function firingCells({ growth, firings }: WalkRecord): Counters {
  const cells: Counters = {};
  const totals = totalFirings(growth);
  addCounts(cells, { ...firings, ...Object.fromEntries(RULES.map((rule) => [rule, totals[rule]])) }, 'layers.');
  return cells;
}
