/** Where a formula holds in a user's own model. */
import { Budget, OutOfBudget } from '../engines/budget.js';
import { frameClosure } from '../engines/frame-closure.js';
import { transitiveClosure } from '../engines/model-parts.js';
import { USUAL_LOGIC } from '../formats/questions.js';
import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import { type Logic, requires } from '../formula/logic.js';
import { visible } from '../formula/user-text.js';
import { type Countermodel, checkWorlds } from '../kernel/countermodel.js';
import { Rejection } from '../kernel/rejection.js';
import { Relation } from '../kernel/relation.js';
import { Forcing } from '../render/explain/forcing.js';
import { readModel } from './own-model.js';

export interface Evaluation {
  readonly logic: Logic;
  /** With both relations closed. */
  readonly model: Countermodel;
  readonly forcing: Forcing;
}

/** `stated` is a model, or a result that has one. Unless a logic is chosen, it is the one stated there, or IS4. */
export function evaluateIn(stated: unknown, formula: Formula, chosen: Logic | undefined, place: Place): Evaluation {
  const { model: given, logic: own } = readModel(stated, formula, place);
  const logic = chosen ?? own ?? USUAL_LOGIC;
  try {
    checkWorlds(given, 1);
    const model = closed(given, logic);
    return { logic, model, forcing: new Forcing({ formula, logic }, model) };
  } catch (thrown) {
    if (thrown instanceof OutOfBudget)
      throw new InputError(`closing the relations gives too many pairs: ${thrown.reason}`, place);
    if (thrown instanceof Rejection)
      throw new InputError(`is no model of ${logic.toUpperCase()}: ${visible(thrown.message)}`, place);
    throw thrown;
  }
}

/** Throws a `Rejection` where R must be serial and is not, as no one edge is the one to add. */
function closed(model: Countermodel, logic: Logic): Countermodel {
  const { worlds } = model;
  const le = transitiveClosure(new Relation(worlds, model.le).successors, true, new Budget());
  const r = frameClosure(new Relation(worlds, model.r).successors, logic, new Budget());
  const deadEnd = requires(logic, 'serial')
    ? new Relation(worlds, r).successors.findIndex((list) => list.length === 0)
    : -1;
  if (deadEnd >= 0) throw new Rejection(`R must be serial, but world ${deadEnd} has no successor: give it one in "r"`);
  return { ...model, le, r };
}

/** The world to explain: the one asked for, or else one at which the formula fails, the root first. */
export function worldToExplain({ model, forcing }: Evaluation, formula: Formula, asked: number | undefined): number {
  if (asked !== undefined && asked >= model.worlds) throw new InputError(`the model has no world ${asked}`);
  return asked ?? [model.root, ...forcing.worlds].find((world) => !forcing.holds(world, formula)) ?? model.root;
}
