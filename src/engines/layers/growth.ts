import type { LayerGrowth } from '../engine.js';
import { depthsOf } from './cluster-tree.js';
import type { Layer } from './layer.js';

export function growthOf({ height, labels, root, fired }: Layer): LayerGrowth {
  const depths = depthsOf(root);
  let depth = 0;
  for (const before of depths.values()) depth = Math.max(depth, before + 1);
  return { height, labels: labels.length, clusters: depths.size, depth, fired };
}
