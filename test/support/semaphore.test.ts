import { expect, test } from 'vitest';
import { Semaphore } from '../../src/workers/semaphore.js';

test('urgent work goes first, and work that left the queue or failed holds no place', async () => {
  const semaphore = new Semaphore(1);
  const leaving = new AbortController();
  const started = [];
  const run = (name, turn = {}) => semaphore.run(async () => started.push(name), turn);
  const all = Promise.allSettled([
    semaphore.run(() => Promise.reject('failed'), {}),
    run('plain'),
    run('left', { signal: leaving.signal }),
    run('last'),
    run('urgent', { isUrgent: true }),
  ]);
  leaving.abort('enough');
  expect((await all).flatMap(({ reason }) => reason ?? [])).toEqual(['failed', 'enough']);
  expect(started).toEqual(['urgent', 'plain', 'last']);
});
