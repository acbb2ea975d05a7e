import { expect, test } from 'vitest';
import { Budget } from '../../../src/engines/budget.js';
import { printMove, recordWalk } from '../../../src/engines/layers/index.js';
import { stopTold } from '../../../src/render/print-walk.js';
import { KURUCZ, problem } from '../../support/formulas.js';

const recorded = (text, { steps, ...options } = {}) =>
  recordWalk(problem(text), { branch: 'late', lift: 'root', layers: 30, ...options }, new Budget({ steps }));

test.each([
  ['a', {}, 'happy', 'layer 0 is happy'],
  ['~[]~~<>a', { branch: 'left', lift: 'deepest' }, 'simulated', 'layer 5 is simulated by layer 3'],
  ['a -> a', {}, 'axiomatic', 'every saturation of layer 1 is axiomatic'],
  [KURUCZ, { layers: 3 }, 'layer limit', 'limit of 3 layers reached'],
  ['~([]<>a & []<>~a)', { without: ['dia'], steps: 9000 }, 'budget', 'step limit of 9000 reached in layer 1'],
])('the walk on %s says why it stops, as data and in words', (text, options, kind, words) => {
  const { stop, cutLayer } = recorded(text, options);
  expect([stop.kind, stopTold(stop), cutLayer !== undefined]).toEqual([kind, words, kind === 'budget']);
});

test('no live layer gets out: all that a record gives survives JSON', () => {
  const walked = recorded(KURUCZ, { lift: '0,1,2,7,10', layers: 6, explain: true });
  const accounts = walked.growth.map(({ height }) => walked.accountOf(height));
  const data = [walked.stop, walked.lifts, walked.sequent().layers, walked.lastLabels(), accounts];
  expect(JSON.parse(JSON.stringify(data))).toEqual(data);
  expect(accounts[5].firings).toMatchObject([{ rule: 'leaf', first: 18, last: 20, old: { layer: 3, suricata: 5 } }]);
});

test('each formula that the last layer offers is the one that its move lifts', () => {
  const walked = recorded(KURUCZ, { layers: 3 });
  const offers = walked.lastLabels().flatMap(({ id, unhappy }) => unhappy.map((formula, skip) => [id, formula, skip]));
  expect(offers.length).toBeGreaterThan(3);
  for (const [label, formula, skip] of offers) {
    const lift = [...walked.moves(), printMove({ choose: label, skip })].join();
    expect(recorded(KURUCZ, { lift, layers: 4 }).lifts[2]).toEqual({ label, formula });
  }
});
