type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** The array itself if it has this length, or else a copy with room to spare. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** To start from. `withRoom` replaces them before anything is written. */
export const NO_WORDS = new Int32Array(0);
export const NO_BYTES = new Uint8Array(0);
export const NO_SIGNED_BYTES = new Int8Array(0);
