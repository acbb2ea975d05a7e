import { expect, test } from 'vitest';
import { inOrder } from '../../src/support/in-order.js';

test('results come in order, and no more than the window is under way', async () => {
  let [running, most] = [0, 0];
  const results = [];
  const work = async (turns) => {
    most = Math.max(most, ++running);
    for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
    running--;
    return turns;
  };
  for await (const result of inOrder([30, 1, 20, 2, 3, 10], 3, work)) results.push(result);
  expect([results, most]).toEqual([[30, 1, 20, 2, 3, 10], 3]);
});
