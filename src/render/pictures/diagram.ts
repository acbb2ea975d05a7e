/** What a picture shows, apart from where: a countermodel or a layered sequent, without the edges that others imply. */

import { type Logic, requires } from '../../formula/logic.js';
import type { Notation } from '../../syntax/print.js';

export interface DiagramNode {
  readonly id: number;
  /** The root of a countermodel, or a suricata. */
  readonly isBold: boolean;
  /** A label that a firing acts on. */
  readonly isMarked?: boolean;
  /** Equivalent labels share it. A world has none. */
  readonly labelClass?: LabelClass;
  readonly notes: (notation: Notation) => readonly Note[];
}

export interface LabelClass {
  /** Capital letters, which tell the classes apart where colour cannot. */
  readonly name: string;
  /** As #rrggbb. */
  readonly colour: string;
}

/** An atom that holds, or a formula with its polarity. */
export interface Note {
  readonly text: string;
  readonly polarity?: 'input' | 'output';
  /** It is no atom, so a picture has it in the legend. */
  readonly isCompound?: boolean;
}

export interface DiagramCluster {
  readonly nodes: readonly DiagramNode[];
  readonly isReflexive: boolean;
  /** The immediate R-successors. In a diagram with `r`, only those that are to be placed after it. */
  readonly children: DiagramCluster[];
}

export type Edge = readonly [from: DiagramNode, to: DiagramNode];

export interface Arrow {
  readonly from: DiagramNode;
  readonly to: DiagramNode;
  /** It stands for the edge back too, and has two heads. */
  readonly isMutual?: boolean;
}

export interface Diagram {
  readonly logic: Logic;
  /** From the bottom up. Within a layer, each cluster comes before those that it sees. */
  readonly layers: readonly (readonly DiagramCluster[])[];
  /** By layer, for a picture of several things. Each stands above its layer. */
  readonly titles?: readonly (string | undefined)[];
  /** By layer: how high it stands, where some may stand side by side. No level is skipped. */
  readonly levels?: readonly number[];
  /** Of a chain of layers: the number of the lowest. */
  readonly firstLayer?: number;
  /** Where R need not be transitive: its edges, but for those within a cluster and the loops that the logic implies. */
  readonly r?: readonly Edge[];
  readonly le: readonly Edge[];
  /** Sentences to stand under a picture. */
  readonly caption?: readonly string[];
  /** What the abbreviations in the notes stand for. Call it after the notes. */
  readonly legend: (notation: Notation) => readonly (readonly [name: string, meaning: string])[];
}

/** Where every world must see itself, only larger clusters are ringed. */
export function isRinged({ nodes, isReflexive }: DiagramCluster, logic: Logic): boolean {
  return nodes.length > 1 || (isReflexive && !requires(logic, 'reflexive'));
}

/** Those of R. Between clusters, one goes from the last node to the next one's first. */
export function arrowsOf({ layers, r }: Diagram): Arrow[] {
  if (r === undefined)
    return layers
      .flat()
      .flatMap(({ nodes, children }) =>
        children.map((child) => ({ from: nodes[nodes.length - 1], to: child.nodes[0] })),
      );
  const edges = new Set(r.map(([from, to]) => `${from.id} ${to.id}`));
  return r
    .map(([from, to]) => ({ from, to, isMutual: from !== to && edges.has(`${to.id} ${from.id}`) }))
    .filter(({ from, to, isMutual }) => !isMutual || from.id < to.id);
}

export function nodesOf({ layers }: Diagram): DiagramNode[] {
  return layers.flat().flatMap((cluster) => cluster.nodes);
}

export function noteText({ text, polarity }: Note): string {
  return text + (polarity === undefined ? '' : polarity === 'input' ? '•' : '°');
}
