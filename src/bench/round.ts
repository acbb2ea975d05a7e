/** One round of a race. The sides take turns on each case, so that a machine whose speed drifts slows both alike. */

export type Side = 'ours' | 'theirs';
/** By case: its time, if it was decided. */
export type Round = Record<Side, (number | undefined)[]>;

/** Unless its `passes` are given, a round goes through its cases again while it is shorter than this, for both sides together. */
const SHORT_MS = 1000;
const MOST_PASSES = 4;
/** Below the clock's reach, and keeps a ratio finite. */
const LEAST_MS = 0.001;

/** Each case counts with its best time, since a disturbance can only add to one. */
export async function playRound<Case>(
  cases: readonly Case[],
  round: number,
  time: (side: Side, each: Case) => Promise<number | undefined>,
  passes?: number,
): Promise<Round> {
  const best: Round = { ours: cases.map(() => Infinity), theirs: cases.map(() => Infinity) };
  const [mostPasses, mostMs] = passes === undefined ? [MOST_PASSES, SHORT_MS] : [passes, Infinity];
  for (let pass = 0, spent = 0; pass < mostPasses && spent < mostMs; pass++) {
    for (const [at, each] of cases.entries()) {
      // A case that one side has left is dropped from the race, so the other need not repeat it.
      if (best.ours[at] === undefined || best.theirs[at] === undefined) continue;
      const turns: Side[] = (round + pass + at) % 2 === 0 ? ['ours', 'theirs'] : ['theirs', 'ours'];
      for (const side of turns) {
        const before = best[side][at] as number;
        const ms = await time(side, each);
        best[side][at] = ms === undefined ? undefined : Math.max(LEAST_MS, Math.min(before, ms));
        spent += ms ?? 0;
      }
    }
  }
  return best;
}
