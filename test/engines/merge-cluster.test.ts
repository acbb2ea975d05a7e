import { expect, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { problem } from '../support/formulas.js';

const FAN = `~(${Array.from({ length: 300 }, (_, at) => `<>(a${at} & ~a${at + 1})`).join(' & ')})`;

test.each(['ik5', 'ikd45', 'ikb5', 'is5'])('in %s, diamonds that do not clash share a world', async (logic) => {
  const { countermodel } = await decideProblem(problem(FAN, logic), { engine: 'lemmas', limits: {} });
  expect(countermodel.worlds).toBeLessThanOrEqual(4);
});
