/** Tells why no loop rule fires on a lifted layer. */
import { CONDITIONS, type Miss } from '../../engines/layers/index.js';
import { listed } from './reasons.js';

export const RULE_TITLES = {
  dia: 'the ◇-loop',
  leaf: 'the leaf loop',
  box: 'the □-loop',
  imp: 'the ⊃-loop',
  triangle: 'the triangle loop',
  shrink: 'shrink',
} as const;

export function missTold(miss: Miss): string[] {
  if (miss.kind === 'rules off') return ['No loop rule fires, as they are switched off.'];
  if (miss.kind === 'no seed') return ['No loop rule fires, as there is no earlier seed to repeat.'];
  const { suricata, old } = miss;
  if (miss.kind === 'no repetition')
    return [
      `No loop rule fires. Each needs the suricata to repeat an earlier one. Nearest miss: the seed of layer ${old.layer}, with the suricata ${old.suricata}.`,
      `  It fails the condition that ${CONDITIONS[miss.failed]}${miss.failed === 'seenByFuture' ? futuresTold(miss) : ''}.`,
    ];
  const opening = `No loop rule fires, though the suricata ${suricata} repeats ${old.suricata} of layer ${old.layer}.`;
  if (miss.kind === 'too wide')
    return [`${opening} In a layer of over ${miss.mostLabels} labels, no nearest pair is looked for.`];
  if (miss.kind === 'one cluster') return [`${opening} The layer is one cluster, so there is no pair.`];
  return [
    `${opening} Nearest miss: ${RULE_TITLES[miss.rule]} on x′ = ${miss.first}, y = ${miss.last}.`,
    miss.failed
      ? `  It fails the condition that ${CONDITIONS[miss.failed]}.`
      : '  It meets every condition, but that rule is switched off.',
  ];
}

function futuresTold({ suricata, old, futures, areFuturesAfter }: Extract<Miss, { kind: 'no repetition' }>): string {
  if (futures.length === 0) return `: ${old.suricata} has no future here but a stand-in`;
  if (futures.includes(suricata))
    return `: ${old.suricata} and ${suricata} are equivalent, and ${suricata} is a future of ${old.suricata}, but it does not see itself${futures.length > 1 ? ', and no other future sees it' : ''}`;
  const [one, them] = futures.length === 1 ? ['future of', 'is'] : ['futures of', 'are'];
  const place = areFuturesAfter ? `after ${suricata}` : `on no path to ${suricata}`;
  return `: ${old.suricata} and ${suricata} are equivalent, but the ${one} ${old.suricata} ${them} ${listed(futures)}, ${place}`;
}
