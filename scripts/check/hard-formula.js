/**
 * A short valid formula that takes long, for checks of limits and interrupts: the parity of some atoms is the same in two
 * orders. Counting does not help with that. The number of atoms is a prime.
 */
export function hardFormula(atoms = 101) {
  const parity = (place) =>
    Array.from({ length: atoms }, (_, index) => `p${place(index)}`).reduce((all, next) => `(${all} <-> ${next})`);
  // Modulo a prime, each number but 0 has one inverse, and the inverses come in no regular order.
  const inverse = (index) => Array.from({ length: atoms }).findIndex((_, other) => (index * other) % atoms === 1);
  return `~~(${parity((index) => index)} <-> ${parity((index) => index && inverse(index))})`;
}
