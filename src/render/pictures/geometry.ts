/** Units are points, for text of 9 pt, and y grows upwards. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Span {
  readonly left: number;
  readonly right: number;
}

export interface Box extends Span {
  readonly bottom: number;
  readonly top: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A line to this point, or with controls a Bézier curve. */
export interface Step extends Point {
  readonly controls?: readonly [Point, Point];
}

export const FONT_SIZE = 9;
export const LINE_HEIGHT = 10;
/** An arrow's head, and the room that its ends leave to a box. */
export const ARROW = { head: 5, gap: 1.5 } as const;

export const middleOf = ({ left, right }: Span): number => (left + right) / 2;
export const centreOf = (box: Box): Point => ({ x: middleOf(box), y: (box.bottom + box.top) / 2 });
export const sizeOf = (box: Box): Size => ({ width: box.right - box.left, height: box.top - box.bottom });
export const rounded = (length: number): number => Math.round(length * 100) / 100;

export function grown({ left, bottom, right, top }: Box, x: number, y = x): Box {
  return { left: left - x, bottom: bottom - y, right: right + x, top: top + y };
}

/** Unlike `Math.max`, for a list of any length. */
export function greatest(numbers: readonly number[], least = 0): number {
  return numbers.reduce((most, number) => Math.max(most, number), least);
}
