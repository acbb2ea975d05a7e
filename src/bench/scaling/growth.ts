/** The growth that fits counted steps over a range of sizes. It describes that range, and proves nothing beyond it. */

export interface Point {
  readonly n: number;
  readonly steps: number;
}

export interface Growth {
  /** Such as "n²" or "2ⁿ". */
  readonly name: string;
  /** Greater for faster growth. */
  readonly rank: number;
  readonly stepsAt: (n: number) => number;
  /** The root of the mean squared relative error, and the least size that was fitted. */
  readonly error: number;
  readonly from: number;
}

export const LEAST_SIZES = 4;
const MOST_ERROR = 0.25;
/** Steps that stay within this factor are constant. */
const FLAT = 1.05;
const POWERS = ['n', 'n²', 'n³', 'n⁴', 'n⁵', 'n⁶'];
const BASES = Array.from({ length: 109 }, (_, at) => (12 + at) / 10);
/** An exponential's base is one more parameter, so it must fit this many times better than any power. */
const EXPONENTIAL_HANDICAP = 2;
/** At n, cⁿ rises as the power n·ln c does. Below this power, a polynomial with terms of lower order looks the same. */
const LEAST_STEEPNESS = 5;

/** Fits a + b·f(n) to the larger half of the sizes, where the terms of lower order matter least. */
export function growthOf(points: readonly Point[]): Growth | undefined {
  if (points.length < LEAST_SIZES) return undefined;
  const upper = upperHalf(points);
  const counts = upper.map(({ steps }) => steps);
  if (Math.max(...counts) <= FLAT * Math.min(...counts))
    return { name: 'constant', rank: 0, stepsAt: () => counts[0], error: 0, from: upper[0].n };
  const top = upper[upper.length - 1].n;
  const best = (fits: Growth[]): Growth => fits.reduce((a, b) => (b.error < a.error ? b : a));
  const power = best(POWERS.map((name, at) => fitted(upper, name, at + 1, (n) => (n / top) ** (at + 1))));
  const exponential = best(
    BASES.filter((base) => top * Math.log(base) >= LEAST_STEEPNESS).map((base) =>
      fitted(upper, `${base}ⁿ`, POWERS.length + base, (n) => base ** (n - top)),
    ),
  );
  const growth = exponential.error * EXPONENTIAL_HANDICAP < power.error ? exponential : power;
  return growth.error <= MOST_ERROR ? growth : undefined;
}

export function upperHalf<P extends Point>(points: readonly P[]): P[] {
  return points.toSorted((a, b) => a.n - b.n).slice(-Math.max(LEAST_SIZES, Math.ceil(points.length / 2)));
}

/** Least squares, on relative errors. */
function fitted(points: readonly Point[], name: string, rank: number, shape: (n: number) => number): Growth {
  const weight = points.reduce((sum, { steps }) => sum + steps ** -2, 0);
  const mean = (value: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + value(point) / point.steps ** 2, 0) / weight;
  const [x, y] = [mean(({ n }) => shape(n)), mean(({ steps }) => steps)];
  const slope = mean(({ n, steps }) => (shape(n) - x) * (steps - y)) / mean(({ n }) => (shape(n) - x) ** 2);
  const stepsAt = (n: number): number => y + slope * (shape(n) - x);
  const squares = points.reduce((sum, { n, steps }) => sum + (stepsAt(n) / steps - 1) ** 2, 0);
  return { name, rank, stepsAt, error: slope > 0 ? Math.sqrt(squares / points.length) : Infinity, from: points[0].n };
}
