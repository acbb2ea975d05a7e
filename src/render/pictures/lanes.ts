import type { Span } from './geometry.js';

/** Where an edge may cross a row. */
export class Lanes {
  /** From left to right, with room between each two. */
  readonly #taken: Span[] = [];

  isFree({ left, right }: Span): boolean {
    return (this.#taken[this.#firstBeyond(left)]?.left ?? Infinity) >= right;
  }

  nearestFree(x: number): number {
    const span = this.#taken[this.#firstBeyond(x)];
    if (span === undefined || span.left >= x) return x;
    return x - span.left < span.right - x ? span.left : span.right;
  }

  take({ left, right }: Span): void {
    const first = this.#firstBeyond(left);
    let end = first;
    while (this.#taken[end]?.left < right) end++;
    this.#taken.splice(first, end - first, {
      left: end > first ? Math.min(left, this.#taken[first].left) : left,
      right: end > first ? Math.max(right, this.#taken[end - 1].right) : right,
    });
  }

  #firstBeyond(x: number): number {
    let [low, high] = [0, this.#taken.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#taken[middle].right > x) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
