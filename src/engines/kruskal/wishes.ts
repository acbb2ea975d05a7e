/** A lifted layer as wishes: one a label, each with its literals and the neighbours that it wants. */

import type { Literal } from '../../sat/literal.js';
import type { Direction } from '../theory/theory.js';
import type { Label, Lifted } from './layer.js';
import type { Pattern, Tree } from './patterns.js';

export interface Want {
  readonly direction: Direction;
  readonly wish: Wish;
}

export class Wish {
  readonly wants: Want[] = [];
  /** Of the wants, the one that leads towards the root, and the one that goes on round the cluster. */
  towardsRoot: Want | undefined;
  roundRing: Want | undefined;
  /** What failures have taught it to assume. Each really occurs at its label: step 3 rests on that. */
  readonly patterns = new Map<Literal, Pattern>();
  /** A type is barred if it has all the literals of one of these. */
  readonly bars: (readonly Literal[])[] = [];

  /** `guards` occur at its label. It assumes them from the start, which saves the failures that would teach it each. */
  constructor(
    readonly label: Label,
    readonly guards: readonly Pattern[],
  ) {
    for (const guard of guards) this.patterns.set(guard.variable, guard);
  }

  want(direction: Direction, wish: Wish): Want {
    this.wants.push({ direction, wish });
    return this.wants[this.wants.length - 1];
  }

  /** Its part of a core, as the tree that it was built as. What it has as a literal counts as one. */
  treeOf(part: readonly Literal[]): Tree {
    return {
      literals: part.filter((literal) => this.label.has(literal)),
      patterns: part
        .filter((literal) => !this.label.has(literal))
        .map((literal) => this.patterns.get(literal) as Pattern),
    };
  }
}

/**
 * Gives the suricata's wish. It and the clusters on its way to the root want a predecessor, and every other edge is
 * wanted forwards. So a wish that is wanted forwards wants nothing backwards: step 2 rests on that.
 */
export function wishesFor(
  { layer, suricata, originals }: Lifted,
  isAllReflexive: boolean,
  guardsAt: (original: number) => readonly Pattern[],
): Wish {
  const isOnTheWay = layer.map(() => false);
  for (let at = suricata; at >= 0; at = layer[at].parent) isOnTheWay[at] = true;
  /** The member that carries each cluster's other edges. */
  const carriers: Wish[] = [];
  for (const [at, { labels, isReflexive, parent }] of layer.entries()) {
    const guards = guardsAt(originals[at]).filter(({ direction }) => isOnTheWay[at] || direction === 'next');
    const ring = labels.map((label) => new Wish(label, guards));
    const [carrier] = ring;
    carriers.push(carrier);
    if (ring.length > 1 || (isReflexive && !isAllReflexive)) {
      const direction = isOnTheWay[at] ? 'prev' : 'next';
      for (const [member, wish] of ring.entries())
        wish.roundRing = wish.want(direction, ring[(member + 1) % ring.length]);
    }
    if (parent < 0) continue;
    if (isOnTheWay[at]) carrier.towardsRoot = carrier.want('prev', carriers[parent]);
    else carriers[parent].want('next', carrier);
  }
  return carriers[suricata];
}
