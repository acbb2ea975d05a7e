/** Finds the period of a traced walk, and the round from which each layer is made by the same steps as in the round before. */
import type { Lineage, TracedLayer } from '../engines/layers/index.js';

export interface Rhythm {
  readonly period: number;
  readonly start: number;
}

const LONGEST_PERIOD = 12;
/** In fewer, steps may agree by chance. */
const LEAST_ROUNDS = 4;

/** A layer's steps with the heights left out, and those heights. */
interface Outline {
  readonly shape: string;
  readonly heights: readonly number[];
}

function outlineOf({ lift, firings, expansions }: TracedLayer): Outline {
  const heights: number[] = [];
  const shape = JSON.stringify([lift, firings, expansions], (key, value) => {
    if (key === 'height' || key === 'seed') heights.push(value);
    // An embedding grows with its tree, and has a law of its own.
    return key === 'height' || key === 'seed' || key === 'embedding' ? undefined : value;
  });
  return { shape, heights };
}

/** The shortest period first. From one round to the next, each label that a step names stays, or is one round younger. */
export function rhythmsOf(layers: readonly TracedLayer[]): Rhythm[] {
  const outlines = layers.map(outlineOf);
  const rhythms: Rhythm[] = [];
  for (let period = 1; period <= LONGEST_PERIOD && period * (LEAST_ROUNDS + 1) <= layers.length; period++) {
    const shiftsAt = (height: number): string | undefined => {
      const [earlier, later] = [outlines[height], outlines[height + period]];
      const shifts = later.heights.map((each, at) => each - earlier.heights[at]);
      return earlier.shape === later.shape && shifts.every((shift) => shift === 0 || shift === period)
        ? shifts.join()
        : undefined;
    };
    const shifts = outlines.slice(period).map((_, height) => shiftsAt(height));
    const lastBreak = shifts.findLastIndex(
      (each, height) => each === undefined || each !== (shifts[height + period] ?? each),
    );
    const start = Math.max(1, Math.ceil((lastBreak + 1) / period));
    if ((start + LEAST_ROUNDS) * period <= layers.length) rhythms.push({ period, start });
  }
  return rhythms;
}

export function kindOf({ height, number }: Lineage, period: number): number {
  return (height % period) + number * period;
}

export function roundOf(height: number, period: number): number {
  return Math.floor(height / period);
}
