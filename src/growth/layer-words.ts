/** A layer as a word: each cluster is a letter, followed by its side branches in brackets and then by its largest branch. */
import type { ClusterRecord, LayerRecord } from '../engines/layers/index.js';
import { type Logic, requires } from '../formula/logic.js';
import { BRACKETS } from './pumping.js';

/** The same for two clusters of one walk exactly if their labels have the same formulas, and both or neither see themselves. */
export function contentKey({ isReflexive, labels }: ClusterRecord): string {
  return `${isReflexive} ${labels
    .map(({ inputs, outputs }) => `${inputs}/${outputs}`)
    .sort()
    .join(' ')}`;
}

/** Whether a cluster has a cycle that the logic does not give to every label. Such a cluster is written with a capital. */
export function hasCycle(
  { isReflexive, labels }: { readonly isReflexive: boolean; readonly labels: readonly unknown[] },
  logic: Logic,
): boolean {
  return labels.length > 1 || (isReflexive && !requires(logic, 'reflexive'));
}

/** Branches are sorted, so that isomorphic trees have one word. Words are built backwards, which spares copying the largest. */
export function wordOf({ clusters }: LayerRecord, letterFor: (cluster: ClusterRecord) => string): string[] {
  const branches = clusters.map((): string[][] => []);
  for (let at = clusters.length - 1; ; at--) {
    const [word = [], ...sides] = branches[at].sort(longestFirst);
    for (const side of sides) word.push(BRACKETS.close, ...side, BRACKETS.open);
    word.push(letterFor(clusters[at]));
    const { parent } = clusters[at];
    if (parent === undefined) return word.reverse();
    branches[parent].push(word);
  }
}

function longestFirst(one: readonly string[], other: readonly string[]): number {
  if (one.length !== other.length) return other.length - one.length;
  const at = one.findIndex((letter, index) => letter !== other[index]);
  return at < 0 ? 0 : one[at] < other[at] ? -1 : 1;
}

const NAMES = { cycles: 'CDEFGHJKLM', labels: 'stuvwxyz' } as const;

/** A name for each letter of a word, in the order in which they first appear. */
export function letterNames(word: readonly string[], isCycle: (letter: string) => boolean): Map<string, string> {
  const names = new Map<string, string>();
  const counts = { cycles: 0, labels: 0 };
  for (const letter of word) {
    if (names.has(letter) || letter === BRACKETS.open || letter === BRACKETS.close) continue;
    const sort = isCycle(letter) ? 'cycles' : 'labels';
    const [count, { length }] = [counts[sort]++, NAMES[sort]];
    names.set(letter, NAMES[sort][count % length] + (Math.floor(count / length) || ''));
  }
  return names;
}
