import { describe, expect, test } from 'vitest';
import { inOrder } from '../../src/support/in-order.js';
import { casesOf } from '../support/files.js';
import { findingsIn, fuzz } from '../support/runs.js';
import { buildMutant } from './build.js';
import { MISBEHAVING } from './faults.js';

describe('an engine that misbehaves on one case', () => {
  test.each([
    ['hang', 'hang'],
    ['crash', 'crash'],
    ['abort', 'crash'],
    ['heap', 'memory'],
    ['buffers', 'memory'],
  ])('by a %s gives a finding of the kind %s, and the campaign goes on', async (name, kind) => {
    const build = await buildMutant(MISBEHAVING[name]);
    // The formulas are a and false, and then ~, [] and <> of each.
    const flags = ['--generator', 'exhaustive', '--size', '2', '--atoms', '1', '--sample', '0', '--memory', '256'];
    const { out, status } = fuzz([...flags, '--hang-after', name === 'hang' ? '2' : '60'], { build });
    expect(status).toBe(1);
    // Reducing a hang goes by the clock, so on a busy machine it may keep the case as it was met.
    const formula = kind === 'hang' ? expect.stringMatching(/^<>(a|false)$/) : '<>false';
    expect(findingsIn(out)).toMatchObject([{ kind, formula }]);
    expect(casesOf(out).map(({ verdict, finding }) => finding.split('-')[0] || verdict)).toEqual([
      ...['invalid', 'invalid', 'invalid', 'valid', 'invalid', 'invalid'],
      ...[kind, kind],
    ]);
  });
});

test('results come in order, and no more than the window is under way', async () => {
  let [running, most] = [0, 0];
  const results = [];
  const work = async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return delay;
  };
  for await (const result of inOrder([30, 1, 20, 2, 3, 10], 3, work)) results.push(result);
  expect([results, most]).toEqual([[30, 1, 20, 2, 3, 10], 3]);
});
