/**
 * Greedy reduction: takes the first simpler candidate that still fails, until none does or `mayGoOn` says no.
 * After a success it goes on from the same place in the list, since the earlier candidates have just been tried.
 */
export async function reduce<T>(
  start: T,
  simplerThan: (value: T) => Iterable<T>,
  keyOf: (value: T) => string,
  stillFails: (candidate: T) => boolean | Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<T> {
  const tried = new Set([keyOf(start)]);
  let best = start;
  for (let skip = 0, isSmallest = false; !isSmallest; ) {
    let position = 0;
    const before = best;
    for (const candidate of simplerThan(before)) {
      if (position++ < skip || tried.has(keyOf(candidate))) continue;
      if (!mayGoOn()) return best;
      tried.add(keyOf(candidate));
      if (!(await stillFails(candidate))) continue;
      best = candidate;
      break;
    }
    isSmallest = best === before && skip === 0;
    skip = best === before ? 0 : position - 1;
  }
  return best;
}

/** For a reduction whose candidates have no count of work. The command `reduce` can take its result further. */
export function forAMinute(moreSeconds = 0): () => boolean {
  const until = performance.now() + (60 + moreSeconds) * 1000;
  return () => performance.now() < until;
}
