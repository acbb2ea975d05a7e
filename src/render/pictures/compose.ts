/** Chooses among the ways to lay a diagram out: the clearest that needs little scaling. */
import { type Diagram, type DiagramNode, nodesOf } from './diagram.js';
import { greatest, LINE_HEIGHT, type Size } from './geometry.js';
import { type Layout, layOut } from './layout.js';
import { type Density, type Lettering, letter, type Script } from './lettering.js';
import type { Arrangement } from './rows.js';

export interface Composition extends Layout, Lettering {}

/** A way's merit is the scale at which the clearest way would be as good. */
type Rated<Way> = Way & { readonly merit: number };

export const USUAL_DENSITY: Rated<Density> = { atomsALine: 4, merit: 1 };
export const DENSITIES: readonly Rated<Density>[] = [
  USUAL_DENSITY,
  { atomsALine: 2, merit: 0.99 },
  { atomsALine: 1, merit: 0.9 },
  { atomsALine: 12, merit: 0.9 },
  { atomsALine: 4, bareLabels: 'flat', merit: 0.88 },
  { atomsALine: 2, bareLabels: 'upright', merit: 0.88 },
];

const SPACINGS = [
  { isNarrow: false, isLow: false, merit: 1 },
  { isNarrow: true, isLow: false, merit: 0.96 },
  { isNarrow: true, isLow: true, merit: 0.93 },
] as const;

/** Beyond this, trying every way would take long. */
const MOST_NODES_TO_COMPARE = 150;
const LEAST_NODE = { width: 17, height: 15 } as const;
const PADDING = { x: 2.5, y: 2 } as const;
/** Narrower nodes are made as wide as the widest, which lines them up. */
const MOST_EVENED_WIDTH = 36;
/** A marked node lies this far within its box. */
export const MARK_MARGIN = 3;

export function compose(
  diagram: Diagram,
  script: Script,
  densities: readonly Rated<Density>[],
  scaleOf: (composition: Composition) => number,
): Composition {
  const nodes = nodesOf(diagram);
  const isLarge = nodes.length > MOST_NODES_TO_COMPARE;
  const hasLabels = nodes.some(({ labelClass }) => labelClass);
  const apt = densities.filter(({ bareLabels }) => hasLabels || !bareLabels);
  let best: Rated<Composition> | undefined;
  for (const density of isLarge ? apt.filter((way, at) => at === 0 || way.bareLabels === 'upright') : apt) {
    if (best && best.merit >= density.merit) continue;
    const lettering = letter(diagram, script, density);
    for (const arrangement of arrangementsOf(diagram, isLarge)) {
      const merit = density.merit * arrangement.merit;
      if (best && best.merit >= merit) continue;
      const sizes = sizesOf(lettering, script, arrangement);
      const composition = { ...lettering, ...layOut(diagram, sizes, arrangement) };
      const rated = { ...composition, merit: merit * scaleOf(composition) };
      if (!best || rated.merit > best.merit) best = rated;
    }
  }
  return best as Composition;
}

function arrangementsOf({ layers, le, levels = [] }: Diagram, isLarge: boolean): Rated<Arrangement>[] {
  if (isLarge) return [{ isNarrow: true, isLow: true, sharesColumns: true, isAbreast: true, merit: 1 }];
  const hasRisingEdges = layers.length > 1 && le.length > 0;
  const hasPeers = new Set(levels).size < levels.length;
  return SPACINGS.flatMap((spacing) =>
    (hasRisingEdges ? [false, true] : [true]).flatMap((sharesColumns) =>
      (hasPeers ? [true, false] : [true]).map((isAbreast) => ({
        ...spacing,
        sharesColumns,
        isAbreast,
        merit: spacing.merit * (sharesColumns && hasRisingEdges ? 0.75 : 1) * (isAbreast ? 1 : 0.8),
      })),
    ),
  );
}

function sizesOf({ lines }: Lettering, script: Script, { isNarrow }: Arrangement): Map<DiagramNode, Size> {
  const room = isNarrow ? 0 : 3;
  const widths = [...lines.values()].map((own) => greatest(own.map(script.widthOf)) + 2 * PADDING.x);
  const even = isNarrow ? 0 : Math.min(MOST_EVENED_WIDTH, greatest(widths));
  return new Map(
    [...lines].map(([node, own], at) => {
      const more = room + (node.isMarked ? 2 * MARK_MARGIN : 0);
      const width = Math.ceil(Math.max(LEAST_NODE.width, even, widths[at])) + more;
      return [node, { width, height: Math.max(LEAST_NODE.height, own.length * LINE_HEIGHT + 2 * PADDING.y) + more }];
    }),
  );
}
