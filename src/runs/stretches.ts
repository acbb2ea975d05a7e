/**
 * What a seed stands for depends on the code and on the corpus, so a run that is resumed or merged can hold cases that
 * no one build would give. Each stretch of cases therefore carries a fingerprint of all that made it.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { RunRecord, Stretch } from './run-record.js';
import { shardName } from './shard.js';

export function fingerprintOf(files: readonly (string | URL)[], texts: readonly string[] = []): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(file));
  for (const text of texts) hash.update(text);
  return hash.digest('hex').slice(0, 12);
}

/** Those that hold a case. A run that records none was made before there were fingerprints. */
export function stretchesOf({ stretches, shard, productVersion }: RunRecord, lastIndex: number): Stretch[] {
  return (stretches ?? [{ shard, from: 0, productVersion }]).filter(({ from }) => from <= lastIndex);
}

export function buildOf({ productVersion, fingerprint }: Pick<Stretch, 'productVersion' | 'fingerprint'>): string {
  return `release ${productVersion} with ${fingerprint === undefined ? 'no fingerprint' : `fingerprint ${fingerprint}`}`;
}

const MOST_NAMED = 8;

/** In words, if more than one build made the cases. */
export function mixtureIn(stretches: readonly Stretch[]): string | undefined {
  const builds = [...new Set(stretches.map(buildOf))];
  if (builds.length < 2) return undefined;
  const shares = builds.map((build) => {
    const places = stretches
      .filter((stretch) => buildOf(stretch) === build)
      .map(({ shard, from }) => `${shard.count === 1 ? '' : `shard ${shardName(shard)} `}from case ${from}`);
    const rest = places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : '';
    return `${build} (${places.slice(0, MOST_NAMED).join(', ')}${rest})`;
  });
  return `the cases are mixed from builds whose code or corpus differ, so one seed may stand for other formulas in each: ${shares.join('; ')}`;
}
