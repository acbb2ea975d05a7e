/** Certificates for the cases of a fuzz campaign, and a forgery of each. */
import { decideProblem } from '../../src/engines/portfolio.js';
import { REGISTRY } from '../../src/engines/registry.js';
import { labelledTwinOf } from '../../src/fuzz/oracles/forged-proofs.js';
import { Random } from '../../src/support/random.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { forged } from './forge.js';

export { kindOf } from './forge.js';

const STEPS = 1_000_000;

/** Engines differ in the rules that they use, and `auto` alone would seldom give a labelled proof. */
async function certificateFor(problem, random) {
  const engine = REGISTRY.kruskal.logics.includes(problem.logic) && random.chance(0.3) ? 'kruskal' : 'auto';
  const options = { engine, limits: { steps: STEPS }, lemmas: { classical: random.chance(0.5) } };
  const { verdict, proof, countermodel } = await decideProblem(problem, options);
  if (verdict === 'unknown') return undefined;
  if (verdict === 'invalid') return { verdict, countermodel };
  return { verdict, proof: (random.chance(0.35) && labelledTwinOf(problem, proof)) || proof };
}

/** Of the first cases that get a certificate. Most cases are invalid, but proofs have more rules, so they get two thirds. */
export async function samplesOf(cases, count, seed) {
  const samples = [];
  const room = { invalid: Math.floor(count / 3), valid: count - Math.floor(count / 3) };
  for (const [index, { formula, logic, verdict }] of cases.entries()) {
    if (!(room[verdict] > 0)) continue;
    const random = Random.seeded(seed, index);
    const problem = { formula: parseFormula(formula), logic };
    const certificate = await certificateFor(problem, random);
    if (certificate === undefined) continue;
    samples.push(
      { problem, certificate, isForged: false },
      { ...forged({ problem, certificate }, random), isForged: true },
    );
    room[verdict]--;
  }
  return samples;
}
