/** Formulas like Kurucz's: boxed premises that make layers grow both along R and along ≤. */
import { conjunction, FALSE, type Formula, imp } from '../src/formula/formula.js';
import type { Random } from '../src/support/random.js';
import type { Generator, Parameters } from './generator.js';
import { randomAtom, smallFormula } from './random.js';
import { schemas } from './schema.js';

const PREMISES = schemas(
  '[]~~A',
  '[](A -> <>B & <>C)',
  '[]<>A',
  '[]~[]A',
  '[](A | B)',
  '[](A -> <>B)',
  '[]~~<>A',
  '[]((A -> B) -> C)',
  '[]([]A -> B)',
  '[](<>A -> []B)',
  '[]~(A & B)',
  '<>A',
);

const CONCLUSIONS = schemas('<>A', '[]<>A', '~~<>A', '<>(A & B)', '~[]~A', '<>[]A', '~~A');

/** `room` is the most symbols for each placeholder. */
export function kuruczPremise(random: Random, parameters: Parameters, room: number): Formula {
  return random
    .pick(PREMISES)
    .instance(() => (random.chance(0.5) ? smallFormula(random, parameters, room) : randomAtom(random, parameters)));
}

export const kuruczLike: Generator = (random, parameters) => {
  const count = random.between(2, 4);
  const room = parameters.size / count - 4;
  const premises = Array.from({ length: count }, () => kuruczPremise(random, parameters, room));
  const conclusion = random.pick([
    () => FALSE,
    () => smallFormula(random, parameters, 5),
    () => random.pick(CONCLUSIONS).instance(() => randomAtom(random, parameters)),
  ])();
  return { formula: imp(conjunction(premises), conclusion) };
};
