/** What a picture shows, apart from where: a countermodel or a layered sequent, without the edges that others imply. */

import { type Logic, type LogicWith, requires } from '../../formula/logic.js';
import type { Notation } from '../../formula/print.js';

export interface DiagramNode {
  readonly id: number;
  /** The root of a countermodel, or a suricata. */
  readonly isBold: boolean;
  /** A label that a firing acts on. */
  readonly isMarked?: boolean;
  readonly notes: (notation: Notation) => readonly Note[];
}

/** An atom that holds, or a formula with its polarity. */
export interface Note {
  readonly text: string;
  readonly polarity?: 'input' | 'output';
}

export interface DiagramCluster {
  readonly nodes: readonly DiagramNode[];
  readonly isReflexive: boolean;
  /** The immediate R-successors. */
  readonly children: DiagramCluster[];
}

export interface Diagram {
  /** R is shown by its clusters and their immediate successors, which say all only if it is transitive. */
  readonly logic: LogicWith<'transitive'>;
  /** From the bottom up. Within a layer, each cluster comes before those that it sees. */
  readonly layers: readonly (readonly DiagramCluster[])[];
  /** By layer, for a picture of several things. Each stands above its layer. */
  readonly titles?: readonly (string | undefined)[];
  /** Each note gets a line of its own, and siblings share a column. That suits layers with no ≤ between them. */
  readonly isNarrow?: boolean;
  readonly le: readonly (readonly [DiagramNode, DiagramNode])[];
  /** What the abbreviations in the notes stand for. Call it after the notes. */
  readonly legend: (notation: Notation) => readonly (readonly [name: string, meaning: string])[];
}

/** Where every world must see itself, only larger clusters are ringed. */
export function isRinged({ nodes, isReflexive }: DiagramCluster, logic: Logic): boolean {
  return nodes.length > 1 || (isReflexive && !requires(logic, 'reflexive'));
}

export function nodesOf({ layers }: Diagram): DiagramNode[] {
  return layers.flat().flatMap((cluster) => cluster.nodes);
}

export function noteText({ text, polarity }: Note): string {
  return text + (polarity === undefined ? '' : polarity === 'input' ? '•' : '°');
}
