/** The modal cube as textbooks draw it: b goes to the right, d and t go up, and 4 goes back. */
import { LOGICS, type Logic, liesWithin } from '../../formula/logic.js';
import type { Point } from '../pictures/geometry.js';
import { logicsOnFrontier, type Verdicts } from './frontier.js';

/** In the columns and rows of a terminal, with y growing upwards. */
export const PLACES: Readonly<Record<Logic, Point>> = {
  ik: { x: 4, y: 0 },
  ikd: { x: 4, y: 6 },
  it: { x: 4, y: 12 },
  ikb: { x: 47, y: 0 },
  ikdb: { x: 47, y: 6 },
  iktb: { x: 47, y: 12 },
  ik4: { x: 12, y: 4 },
  ikd4: { x: 12, y: 10 },
  is4: { x: 12, y: 16 },
  ik5: { x: 22, y: 2 },
  ikd5: { x: 22, y: 8 },
  ik45: { x: 30, y: 4 },
  ikd45: { x: 30, y: 10 },
  ikb5: { x: 55, y: 4 },
  is5: { x: 55, y: 16 },
};
export const EXTENT = { columns: 60, rows: 17 } as const;

const isBelow = (logic: Logic, other: Logic): boolean => logic !== other && liesWithin(logic, other);

/** The inclusions with no logic between. */
export const COVERS: readonly (readonly [weaker: Logic, stronger: Logic])[] = LOGICS.flatMap((weaker) =>
  LOGICS.filter(
    (stronger) =>
      isBelow(weaker, stronger) && !LOGICS.some((other) => isBelow(weaker, other) && isBelow(other, stronger)),
  ).map((stronger) => [weaker, stronger] as const),
);

export const SIGNS = { valid: '+', invalid: '-', unknown: '?' } as const;

export interface Corner extends Point {
  readonly logic: Logic;
  readonly verdict: Verdicts[Logic];
  /** It tells the verdict where colour cannot. */
  readonly sign: string;
  readonly isOnFrontier: boolean;
}

export function cornersOf(verdicts: Verdicts): Corner[] {
  const frontier = logicsOnFrontier(verdicts);
  return LOGICS.map((logic) => {
    const verdict = verdicts[logic];
    const sign = verdict === undefined ? '' : SIGNS[verdict];
    return { ...PLACES[logic], logic, verdict, sign, isOnFrontier: frontier.includes(logic) };
  });
}

/** `marked` says how the frontier stands out, and `write` sets a sign. */
export function captionOf(verdicts: Verdicts, marked: string, write = (sign: string): string => sign): string[] {
  const occurring = LOGICS.map((logic) => verdicts[logic]);
  const signs = [
    `${write(SIGNS.valid)} valid`,
    `${write(SIGNS.invalid)} invalid`,
    ...(occurring.includes('unknown') ? [`${write(SIGNS.unknown)} unknown`] : []),
    ...(occurring.includes(undefined) ? ['no sign: takes no assumptions'] : []),
  ];
  const known = occurring.includes('unknown') ? ' known' : '';
  return [
    `${signs.join(', ')}.`,
    `${marked}: the weakest valid and strongest invalid${known}.`,
    'Each line rises, or goes right, to a stronger logic.',
  ];
}
