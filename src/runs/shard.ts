/** Shard `index` of `count` takes every `count`-th block of cases. The index counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** The indices that a shard runs, in order: case number `position` of the shard. */
export function indexAt(position: number, { index, count }: Shard, blockSize: number): number {
  return (Math.floor(position / blockSize) * count + index - 1) * blockSize + (position % blockSize);
}

/** The inverse of `indexAt`. Gives nothing for a case of another shard. */
export function positionOf(index: number, shard: Shard, blockSize: number): number | undefined {
  const position = Math.floor(index / blockSize / shard.count) * blockSize + (index % blockSize);
  return indexAt(position, shard, blockSize) === index ? position : undefined;
}

export function shardName({ index, count }: Shard): string {
  return `${index}/${count}`;
}

/** How many of the first `total` cases are the shard's. */
export function shareOf(total: number, { index, count }: Shard, blockSize: number): number {
  const rounds = Math.floor(total / (count * blockSize));
  const rest = total - (rounds * count + index - 1) * blockSize;
  return rounds * blockSize + Math.max(0, Math.min(blockSize, rest));
}
