import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/cli.js';
import { findingsIn, fuzz } from '../support/runs.js';
import { buildMutant } from './build.js';
import { LOST_INVARIANTS } from './faults.js';

/** Its layers are saturated and meet the guards, so no other check of the audit can see it. */
const WRONG_ROOT = {
  part: 'kruskal',
  name: 'unravelling before a ring has closed',
  file: 'src/engines/kruskal/unravel.ts',
  from: 'placement.wish.roundRing && (',
  to: 'false && (',
};

test.each([...LOST_INVARIANTS, [WRONG_ROOT, 'step 6: a lifted layer does not map']])(
  'the audit catches, on the corpus: $name',
  async (fault, complaint) => {
    const files = ['kruskal.csv', 'generated.csv', 'endless.csv'].flatMap((name) => [
      '--file',
      join(projectRoot, 'corpus', name),
    ]);
    const words = [await buildMutant(fault), 'decide', ...files, '--engine', 'kruskal', '--audit', '--steps', '1e5'];
    expect(spawnSync(process.execPath, words, { encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(complaint),
    });
  },
);

test('in the default campaign, a broken invariant is a finding', async () => {
  const [[fault, complaint]] = LOST_INVARIANTS;
  const { out } = fuzz(['--count', '5000', '--max-findings', '1'], { build: await buildMutant(fault) });
  expect(findingsIn(out)).toMatchObject([{ kind: 'broken-invariant', message: complaint }]);
});
