type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** Small arrays are cut from a shared buffer. That saves the lemma search 15 to 20% on formulas of 25 symbols. */
const SLAB_BYTES = 2 ** 16;
let slab = new ArrayBuffer(0);
let used = 0;

/** The array itself if it has this length, or else a copy with room to spare. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (buffer: ArrayBuffer, offset: number, length: number) => T;
  const room = Math.max(length, array.length * 2);
  const bytes = Math.ceil((room * array.BYTES_PER_ELEMENT) / 8) * 8;
  const isSmall = bytes <= SLAB_BYTES / 8;
  if (isSmall && used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  const larger = isSmall ? new Kind(slab, used, room) : new Kind(new ArrayBuffer(bytes), 0, room);
  if (isSmall) used += bytes;
  if (array.length > 0) larger.set(array);
  return larger;
}

/** To start from. `withRoom` replaces them before anything is written. */
export const NO_WORDS = new Int32Array(0);
export const NO_BYTES = new Uint8Array(0);
export const NO_SIGNED_BYTES = new Int8Array(0);
