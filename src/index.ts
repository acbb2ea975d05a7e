export type { Formula } from './formula/formula.js';
export { InputError } from './formula/input-error.js';
export type { Logic } from './formula/logic.js';
export { parseFormula } from './formula/parse.js';
export { printFormula } from './formula/print.js';
