/**
 * Formulas like those of corpus/endless.csv. The first premise leaves something unhappy in every layer, so that only a
 * loop or a simulation ends a chain. The others make the layers branch, and tell their labels apart.
 */
import { conjunction, dia, FALSE, type Formula, imp, TRUE } from '../src/formula/formula.js';
import { requires } from '../src/formula/logic.js';
import type { Generator } from './generator.js';
import { atomNumber } from './random.js';
import { type Schema, schemas } from './schema.js';

// P, Q and R stand for atoms, and X and Y for small formulas.
const NEVER_LAST = schemas(
  '[]~~<>P',
  '[]~~<>P',
  '[]~~<>X',
  '[]~~P',
  '[]~~P',
  '[]~[]P',
  '[]~~P & []~[]Q',
  '[]~~P & ~[]Q',
  '[]~[](P | ~P)',
  '~[](P | ~P)',
);
const PREMISES = schemas(
  '[]<>X',
  '[]<>X',
  '[]<><>P',
  '[]<><>X',
  '<>X',
  '[](P -> <>X)',
  '[](P -> <>X & <>Y)',
  '[](P -> ~[]X)',
  '[](P -> X | Y)',
  '[](P & <>Q -> []X)',
  '[](<>P & <>Q -> X)',
  '[](<>(P & <>Q) -> X)',
  '[](<>(P & <>(Q & <>R)) -> X)',
  '[]([]X -> Y)',
  '[]~(P & Q)',
  '[]~~X',
);
const SMALL = schemas('P', 'P', 'P', 'P', 'P', 'P', '~P', '<>P', '<>P', '[]P', 'P & Q', 'P & <>Q', 'P & ~Q');

const SYMBOLS_AN_ATOM = 16;

export const endless: Generator = (random, { size, logic = 'is4' }) => {
  const atoms = 2 + Math.floor(size / SYMBOLS_AN_ATOM);
  const draw = (choices: readonly Schema[]): Formula => {
    // Different atoms, since premises such as []~(a & a) soon contradict each other.
    const first = random.below(atoms);
    const step = random.between(1, atoms - 1);
    return random
      .pick(choices)
      .instance((name) =>
        'XY'.includes(name) ? draw(SMALL) : atomNumber((first + step * 'PQR'.indexOf(name)) % atoms),
      );
  };
  const premises = [draw(NEVER_LAST)];
  // Without a successor, no boxed premise would ever apply.
  if (!requires(logic, 'serial')) premises.push(dia(TRUE));
  for (let room = size - conjunction(premises).size; room > 6; room -= 1 + premises[premises.length - 1].size)
    premises.push(draw(PREMISES));
  return { formula: imp(conjunction(premises), FALSE) };
};
