import { expect, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { witnessFamilies } from '../../src/judge/known.js';
import { corpusRows } from '../support/corpus.js';
import { problem } from '../support/formulas.js';

test('every witness is invalid, and its family grows from the formula that the corpus shows', async () => {
  const rows = corpusRows('witnesses.csv');
  for (const [at, { logic, members }] of witnessFamilies().entries()) {
    const problems = members.map((member) => problem(member, logic));
    const sizes = problems.map(({ formula }) => formula.size);
    expect(problems[0]).toEqual(problem(rows[at].formula, logic));
    expect(sizes.slice(1).every((size, before) => size > sizes[before])).toBe(true);
    for (const each of problems)
      expect((await decideProblem(each, { engine: 'lemmas', limits: {} })).verdict).toBe('invalid');
  }
});
