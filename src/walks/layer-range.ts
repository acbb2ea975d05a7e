import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

/** Both ends belong to it. The lowest layer is 0. */
export interface LayerRange {
  readonly from: number;
  /** Default: the last. */
  readonly to?: number;
}

/** `3`, `2-4`, or `2-` for all from there on. */
export function parseLayerRange(text: string): LayerRange {
  const [, first, dash, last] = /^(\d{1,9})(?:(-|\.\.)(\d{1,9})?)?$/.exec(text.trim()) ?? [];
  if (first === undefined)
    throw new InputError(`${quoted(text)} is no range of layers; give one such as 2-4, 3, or 2- for all from there on`);
  const [from, to] = [
    Number(first),
    dash === undefined ? Number(first) : last === undefined ? undefined : Number(last),
  ];
  if (to !== undefined && to < from) throw new InputError(`the lower layer comes first, as in ${to}-${from}`);
  return { from, to };
}
