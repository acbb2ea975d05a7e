import { expect, onTestFinished, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { countersOf, ENGINES, REGISTRY } from '../../src/engines/registry.js';
import { birel } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { problem } from '../support/formulas.js';

test.each(ENGINES)('%s counts nothing that the registry does not list', async (engine) => {
  const counted = new Set();
  for (const { formula, logic } of corpusRows('endless.csv').slice(0, 30)) {
    const options = { engine, limits: { steps: 60_000 }, lemmas: { classical: formula.length % 2 === 0 } };
    for (const name in (await decideProblem(problem(formula, logic), options)).counters) counted.add(name);
  }
  expect(counted.size).toBeGreaterThan(1);
  expect(['steps', ...countersOf(engine)]).toEqual(expect.arrayContaining([...counted]));
});

test('an engine is refused a logic that it does not support, and `auto` passes it over', async () => {
  const { logics } = REGISTRY.lemmas;
  REGISTRY.lemmas.logics = ['is4'];
  onTestFinished(() => Object.assign(REGISTRY.lemmas, { logics }));
  const posed = problem('[]a -> a', 'ik4');
  await expect(decideProblem(posed, { engine: 'lemmas', limits: {} })).rejects.toThrow('does not support IK4');
  expect(await decideProblem(posed, { engine: 'auto', limits: {} })).toMatchObject({ engine: 'bounded' });
});

test.each([
  ['decide a --engine kruskal --logic all', 'the engine kruskal does not support IK, but only IS4, IK4 and IKD4'],
  ['decide a --without leaf --logic ik5', '--without is for the engine layers, which does not support IK5'],
  ['walk a --logic mipc', 'a walk does not support IS5, but only IS4 and IK4'],
  ['hunt --logic is4,ikb', '--target layers does not support IKB, but only IS4 and IK4'],
  ['judge --logic ikd4', 'judge does not support IKD4, but only IS4 and IK4'],
])('`birel %s` is refused', (command, message) => {
  expect(birel(command.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
