/**
 * Faults in how a frame condition is treated. Each is built once, and the variable `PLANTED_CONDITION` says of which
 * condition it is. `fuzz --logic all` must catch each for all five.
 */
import { fault } from './fault.js';

const CONDITION = 'process.env.PLANTED_CONDITION';
const FLAGS = 'this.frame = flagsFor(conditionsOf(logic));';
const inSearch = (name, holds) =>
  fault('lemmas', name, 'src/engines/theory/theory.ts', FLAGS, `${FLAGS} this.frame[${CONDITION}] = ${holds};`);

export const CONDITION_FAULTS = [
  fault(
    'kernel',
    'unchecked in models',
    'src/kernel/countermodel.ts',
    "check(r, 'R', checkpoint);",
    `if (check !== CHECKS[${CONDITION}]) check(r, 'R', checkpoint);`,
  ),
  fault(
    'kernel',
    'whose lemma rule is allowed everywhere',
    'src/kernel/lemma-proof.ts',
    'flagsFor(conditions)',
    `flagsFor([...conditions, ${CONDITION}])`,
  ),
  fault(
    'kernel',
    'whose labelled rule is allowed everywhere',
    'src/kernel/labelled-proof.ts',
    '!requires(logic, condition)',
    `!requires(logic, condition) && condition !== ${CONDITION}`,
  ),
  inSearch('forgotten', false),
  inSearch('assumed everywhere', true),
];
