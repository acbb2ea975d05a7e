/** Two inner loops, ready to be timed on the layers of a walk. */
import type { Problem } from '../../formula/logic.js';
import type { Budget } from '../budget.js';
import { embeds } from './paper/embedding.js';
import { unhappyFormulas } from './paper/happiness.js';
import type { Layer, LayeredLogic } from './paper/layer.js';
import { lift } from './paper/lifting.js';
import { seedOf } from './paper/seed.js';
import { type WalkOptions, walk } from './walk.js';

/** The task lifts the last layer, and gives the number of labels that this adds. */
export function liftingTask(problem: Problem<LayeredLogic>, options: WalkOptions, budget: Budget): () => number {
  const layer = walk(problem, options, budget).layers.at(-1) as Layer;
  const [principal] = unhappyFormulas(layer);
  return () => lift(layer, principal).labels.length - layer.labels.length;
}

/** The task tells whether the layer at the first height embeds in that at the second. */
export function embeddingTask(
  problem: Problem<LayeredLogic>,
  options: WalkOptions,
  budget: Budget,
  heights: readonly [number, number],
): () => boolean {
  const { layers } = walk(problem, options, budget);
  const [small, large] = heights.map((height) => seedOf(layers[height]).labels[0].cluster);
  return () => embeds(small, large, budget);
}
