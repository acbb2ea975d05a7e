/**
 * Zooms the picture in a frame that scrolls. Moving it by touch, wheel and arrow keys is then the browser's own
 * scrolling, which passes on to the page at the picture's edge.
 */
import type { Point } from '../../render/pictures/geometry.js';

/** Of the size at which the picture was drawn. */
const LARGEST = 3;
/** A press that moves less is a click. */
const PIXELS_FOR_DRAG = 5;
const WHEEL = { pixelsALine: 20, mostAtOnce: 40, pixelsToDouble: 90 } as const;
export const ZOOM_STEP = 1.5;

function centreOf({ x, y, width, height }: DOMRect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** What lies under `at` stays there. The picture gets no smaller than what fits the frame. */
export function zoomBy(frame: HTMLElement, factor: number, at = centreOf(frame.getBoundingClientRect())): void {
  const picture = frame.querySelector('svg') as SVGSVGElement;
  const before = picture.getBoundingClientRect();
  fit(frame);
  const wanted = Math.min(factor * before.width, LARGEST * picture.viewBox.baseVal.width);
  frame.style.setProperty('--zoom', `${Math.max(1, wanted / picture.getBoundingClientRect().width)}`);
  const after = picture.getBoundingClientRect();
  const grown = after.width / before.width;
  frame.scrollBy(after.x + (at.x - before.x) * grown - at.x, after.y + (at.y - before.y) * grown - at.y);
}

export function fit(frame: HTMLElement): void {
  frame.style.setProperty('--zoom', '1');
}

/** Unlike `scrollIntoView`, it leaves the page where it is. */
export function reveal(frame: HTMLElement, node: Element): void {
  const [outer, inner] = [frame.getBoundingClientRect(), node.getBoundingClientRect()];
  const left = outer.left + (frame.querySelector('.ruler')?.clientWidth ?? 0);
  if (inner.left >= left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom)
    return;
  frame.scrollBy(centreOf(inner).x - centreOf(outer).x, centreOf(inner).y - centreOf(outer).y);
}

/** Listens for as long as the frame lives. */
export function listenForGestures(frame: HTMLElement): void {
  zoomOnKeys(frame);
  zoomOnWheel(frame);
  zoomOnPinch(frame);
  moveOnDrag(frame);
}

function zoomOnKeys(frame: HTMLElement): void {
  const factors: Partial<Record<string, number>> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, 0: 0 };
  frame.addEventListener('keydown', (event) => {
    const factor = factors[event.key];
    if (factor === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    zoomBy(frame, factor);
  });
}

/** A pinch on a touchpad arrives as this too. */
function zoomOnWheel(frame: HTMLElement): void {
  const zoom = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL.pixelsALine);
    const bounded = Math.max(-WHEEL.mostAtOnce, Math.min(WHEEL.mostAtOnce, pixels));
    zoomBy(frame, 2 ** (-bounded / WHEEL.pixelsToDouble), { x: event.clientX, y: event.clientY });
  };
  frame.addEventListener('wheel', zoom, { passive: false });
}

function zoomOnPinch(frame: HTMLElement): void {
  let span: number | undefined;
  const follow = (event: TouchEvent): void => {
    const [first, second] = event.touches;
    const before = span;
    span = second && Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
    if (!span || !before || event.type !== 'touchmove') return;
    if (event.cancelable) event.preventDefault();
    zoomBy(frame, span / before, { x: (first.clientX + second.clientX) / 2, y: (first.clientY + second.clientY) / 2 });
  };
  frame.addEventListener('touchstart', follow, { passive: true });
  frame.addEventListener('touchmove', follow, { passive: false });
}

function moveOnDrag(frame: HTMLElement): void {
  let start: (Point & { readonly left: number; readonly top: number }) | undefined;
  let hasMoved = false;
  frame.addEventListener('pointerdown', ({ pointerType, button, target, clientX: x, clientY: y }) => {
    // A press on a scroll bar has the frame itself as its target.
    const isGrab = pointerType === 'mouse' && button === 0 && target !== frame;
    start = isGrab ? { x, y, left: frame.scrollLeft, top: frame.scrollTop } : undefined;
    hasMoved = false;
  });
  frame.addEventListener('pointermove', ({ buttons, pointerId, clientX, clientY }) => {
    if (buttons !== 1) start = undefined;
    if (start === undefined) return;
    const [across, down] = [clientX - start.x, clientY - start.y];
    hasMoved ||= Math.hypot(across, down) >= PIXELS_FOR_DRAG;
    if (!hasMoved) return;
    frame.setPointerCapture(pointerId);
    frame.scrollTo(start.left - across, start.top - down);
  });
  frame.addEventListener('click', (event) => hasMoved && event.stopPropagation(), { capture: true });
}
