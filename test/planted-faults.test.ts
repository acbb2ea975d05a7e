import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONDITION_FAULTS, EXPLORE_FAULTS, FAULTS, LOST_INVARIANTS, LOST_PRUNING, MISBEHAVING } from './slow/faults.js';
import { projectRoot } from './support/cli.js';

test('each planted fault still has exactly one place in the source', () => {
  const all = [
    ...FAULTS,
    ...CONDITION_FAULTS,
    ...EXPLORE_FAULTS,
    ...LOST_INVARIANTS.map(([fault]) => fault),
    LOST_PRUNING,
    ...Object.values(MISBEHAVING),
  ];
  const placesOf = ({ file, from }) => readFileSync(join(projectRoot, file), 'utf8').split(from).length - 1;
  expect(all.filter((fault) => placesOf(fault) !== 1).map(({ name }) => name)).toEqual([]);
});
