import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { followedUp } from '../../src/runs/follow-up.js';
import { PoolClosed } from '../../src/workers/pool.js';
import { casesOf, folderWith, readCsv } from '../support/files.js';
import { copyOf, findingsIn, headlineOf, hunt } from '../support/runs.js';

/** Five cases, of which those with a promise wait. The workers are closed after two long runs. */
async function afterTwoRuns(isTimeUp) {
  const cases = [0, 3, 9, 0, 5].map((promise, index) => ({ index, promise }));
  let runs = 0;
  const followUp = {
    isWaiting: ({ promise }) => promise > 0,
    promiseOf: ({ promise }) => promise,
    run: async (row) => (++runs > 2 ? Promise.reject(new PoolClosed()) : { row: { ...row, promise: 0 }, growth: [] }),
  };
  const rows = [];
  for await (const batch of followedUp([{ cases, growth: [], findings: [], notes: [] }], followUp, 1, () => isTimeUp))
    rows.push(...batch.cases);
  return rows.map(({ promise }) => promise);
}

test('when time is up, the most promising cases have been followed up, and the others are kept as waiting', async () => {
  expect(await afterTwoRuns(true)).toEqual([0, 3, 0, 0, 0]);
});

test('an interrupt records nothing of a round that it cut', async () => {
  await expect(afterTwoRuns(false)).rejects.toBeInstanceOf(PoolClosed);
});

test('a run is not green while its long walks wait, and --resume follows them up', () => {
  const table = 'formula,branch\n~~a,left\n~[]<>~[]a,left\n';
  const file = join(folderWith({ 'mine.csv': table }), 'mine.csv');
  const whole = hunt(['--file', file, '--count', '2', '--without', 'box', '--probe-steps', '3000']).out;
  expect(casesOf(whole).map((row) => [row.class, row.followed])).toEqual([
    ['ended', ''],
    ['suspect', '1'],
  ]);

  const out = copyOf(whole);
  const [{ id }] = findingsIn(out);
  rmSync(join(out, 'findings', `${id}.json`));
  rmSync(join(out, 'growth.csv'));
  const asProbed = (row) =>
    row.index === '1' ? { ...row, class: 'long', reason: 'cut; not followed up yet', followed: '', finding: '' } : row;
  writeFileSync(join(out, 'cases.csv'), stringify(readCsv(join(out, 'cases.csv')).map(asProbed), { header: true }));
  expect(headlineOf(out)).toMatchObject({ outcome: 'unchecked', title: expect.stringContaining('not followed up') });

  expect(hunt(['--resume'], { out }).status).toBe(1);
  expect([casesOf(out), findingsIn(out)]).toEqual([casesOf(whole), findingsIn(whole)]);
  const ofSuspect = (folder) => readCsv(join(folder, 'growth.csv')).filter(({ index }) => index === '1');
  expect(ofSuspect(out)).toEqual(ofSuspect(whole));
});
