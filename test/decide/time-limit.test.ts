/** No test here waits for a limit to be near: each starts with the time used up, or never ends without the limit. */
import { expect, test, vi } from 'vitest';
import { reportUnchecked } from '../../src/cli/output.js';
import { TimeToShow } from '../../src/cli/time-to-show.js';
import { acrossCube, inheritedResult } from '../../src/decide/across-cube.js';
import { askedOf } from '../../src/decide/result-of.js';
import { Budget } from '../../src/engines/budget.js';
import { frameClosure } from '../../src/engines/frame-closure.js';
import { decideProblem } from '../../src/engines/portfolio.js';
import { labelledResultOf } from '../../src/engines/readable-proof.js';
import { runEngine } from '../../src/engines/run-engine.js';
import { smallCountermodel } from '../../src/engines/small-countermodel.js';
import { LOGICS } from '../../src/formula/logic.js';
import { problem } from '../support/formulas.js';

vi.mock('../../src/cli/output.js');

const spent = () => new Budget({ seconds: 1 }, undefined, 2000);
const loops = Array.from({ length: 50 }, (_, world) => [world, world]);
const countermodel = { worlds: 50, root: 0, le: loops, r: loops, valuation: {} };

test('a claim whose check does not finish is unknown', () => {
  const outcomeUnder = (budget) =>
    runEngine('lemmas', () => ({ verdict: 'invalid', countermodel }), problem('a'), { budget, counters: {} });
  expect(outcomeUnder(new Budget()).verdict).toBe('invalid');
  expect(outcomeUnder(spent())).toEqual({
    verdict: 'unknown',
    reason: 'time limit of 1 s reached while the kernel checked a countermodel',
    exhausted: 'time',
  });
});

test('a countermodel whose check does not finish is not inherited', () => {
  const heir = askedOf({ name: 'f', ...problem('a', 'ik') }, false);
  const source = { logic: 'is5', verdict: 'invalid', countermodel };
  expect(inheritedResult(source, heir)?.verdict).toBe('invalid');
  expect(inheritedResult(source, heir, spent())).toBeUndefined();
});

test('a frame is not closed, nor a certificate improved, once time is up', () => {
  const budget = spent();
  // Steps alone would read the clock only once here.
  vi.spyOn(budget, 'spend').mockReturnValue();
  expect(budget.inTime(() => frameClosure(loops, 'is5', budget))).toBeUndefined();
  expect([new Budget(), spent()].map((each) => smallCountermodel(problem('a'), countermodel, each).worlds)).toEqual([
    1, 50,
  ]);
  expect([new Budget(), spent()].map((each) => labelledResultOf(problem('[]a -> a'), {}, each)?.engine)).toEqual([
    'layers',
    undefined,
  ]);
});

test('earlier tries count against the limit', async () => {
  const decision = await decideProblem(problem('[]a -> a'), { engine: 'auto', limits: { seconds: 1 } }, {}, 2000);
  expect(decision).toMatchObject({ verdict: 'unknown', exhausted: 'time' });
});

test('a cube takes at most the limit for each logic', async () => {
  // Each computation takes 0.4 s on this clock.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const around = (work) => {
    now += 400;
    return work();
  };
  const questions = LOGICS.map((logic) => ({ name: 'f', ...problem('<>[]a -> []a', logic) }));
  const options = { engine: 'auto', limits: { seconds: 0.3 }, translate: false, certificate: 'omitted' };
  const verdicts = [];
  for await (const { verdict } of acrossCube(questions, options, { around })) verdicts.push(verdict);
  clock.mockRestore();
  expect([verdicts, now]).toEqual([LOGICS.map(() => 'unknown'), LOGICS.length * 400]);
});

test('a drawing that outlasts the limit is left out, and that is reported', async () => {
  const time = new TimeToShow({ name: 'f', logic: 'ik', ms: 1000 }, 1);
  const forEver = () => {
    for (;;);
  };
  expect(await time.for('the drawing', (around) => around(forEver))).toBeUndefined();
  expect(reportUnchecked.mock.calls).toEqual([['f: time limit of 1 s reached in ik, so the drawing is left out']]);
});
