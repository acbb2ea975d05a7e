/** What a hunt can be aimed at. */
import { RULES } from '../engines/layers/index.js';
import { countersOf } from '../engines/registry.js';
import { PROBE_STEPS } from '../growth/walker.js';
import type { FollowedCase, HuntCase, Probe } from './scores.js';
import { followLemmas, probeKruskal, probeLemmas } from './search-targets.js';
import type { TargetName } from './settings.js';
import { followWalk, probeWalk } from './walk-target.js';

interface Target {
  /** The columns for each of which a champion is kept. */
  readonly criteria: readonly string[];
  /** Its own in cases.csv. */
  readonly columns: readonly string[];
  /** It follows the paper's rules, under a branch order and a lift order. */
  readonly walks: boolean;
  readonly probeSteps: number;
  readonly probe: (hunted: Required<HuntCase>) => Probe;
  /** A search that is known to end has no follow-up. The long cases that score highest in `promise` come first. */
  readonly followUp?: { readonly promise: string; readonly run: (hunted: Required<HuntCase>) => FollowedCase };
}

const SEARCH_STEPS = 500_000;
const WALK_CRITERIA = ['width', 'depth', 'height', 'steps', 'records'];

export const TARGETS: Readonly<Record<TargetName, Target>> = {
  layers: {
    criteria: WALK_CRITERIA,
    columns: [
      'branch',
      'lift',
      ...WALK_CRITERIA,
      'period',
      'stopped',
      'manner',
      ...RULES.map((rule) => `layers.${rule}`),
      'shape',
      'followed',
    ],
    walks: true,
    probeSteps: PROBE_STEPS,
    probe: probeWalk,
    followUp: { promise: 'records', run: followWalk },
  },
  lemmas: {
    criteria: ['lemmas.patterns', 'lemmas.worlds', 'steps'],
    // The engine has other counters too, such as those of the classical search, which is left out here.
    columns: ['steps', ...countersOf('lemmas').filter((name) => name.startsWith('lemmas.')), 'followed'],
    walks: false,
    probeSteps: SEARCH_STEPS,
    probe: probeLemmas,
    followUp: { promise: 'lemmas.patterns', run: followLemmas },
  },
  kruskal: {
    criteria: ['kruskal.lemmas', 'kruskal.guards', 'kruskal.layers', 'width'],
    columns: ['width', 'height', 'steps', ...countersOf('kruskal')],
    walks: false,
    probeSteps: SEARCH_STEPS,
    probe: probeKruskal,
  },
};

function withProbeSteps(hunted: HuntCase): Required<HuntCase> {
  return { ...hunted, probeSteps: hunted.probeSteps ?? TARGETS[hunted.target].probeSteps };
}

export function probe(hunted: HuntCase): Probe {
  return TARGETS[hunted.target].probe(withProbeSteps(hunted));
}

/** For a target without a follow-up, this is the probe again. */
export function followUp(hunted: HuntCase): FollowedCase {
  return TARGETS[hunted.target].followUp?.run(withProbeSteps(hunted)) ?? { cells: probe(hunted).cells };
}
