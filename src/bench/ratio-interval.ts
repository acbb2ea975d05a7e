/**
 * A confidence interval for a ratio of times, which may be looked at after every round.
 *
 * An ordinary t interval errs more often than it says if one stops as soon as it looks clear. This one is a confidence
 * sequence: it holds in all rounds at once. It keeps each mean of the logarithms against which the Bayes factor of a
 * t-test, with a normal prior on the effect size, is below 1 / risk. For normal noise of any variance that factor is a
 * martingale, so by Ville's inequality it ever gets there with a probability of at most the risk.
 */

/** Of the prior. This makes the interval narrowest for a gap of about three standard deviations. */
const PRECISION = 0.1;

/** The first few rounds give no bounds. */
export interface RatioInterval {
  readonly ratio: number;
  readonly low?: number;
  readonly high?: number;
}

export function ratioInterval(ratios: readonly number[], risk: number): RatioInterval {
  const n = ratios.length;
  const logs = ratios.map(Math.log);
  const mean = logs.reduce((sum, log) => sum + log, 0) / n;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / n;
  // The factor reaches 1 / risk at the distance d from the mean at which d² / (variance + d²) is this share.
  const share = (1 - ((risk ** 2 * PRECISION) / (n + PRECISION)) ** (1 / n)) * (1 + PRECISION / n);
  if (share >= 1) return { ratio: Math.exp(mean) };
  const radius = Math.sqrt((variance * share) / (1 - share));
  return { ratio: Math.exp(mean), low: Math.exp(mean - radius), high: Math.exp(mean + radius) };
}

export const RACE_OUTCOMES = ['slower', 'within', 'unclear'] as const;

/** Whether the ratio is shown to be above the limit, or at most the limit. */
export function outcomeOf({ low = 0, high = Infinity }: RatioInterval, limit: number): (typeof RACE_OUTCOMES)[number] {
  return low > limit ? 'slower' : high <= limit ? 'within' : 'unclear';
}
