/** Where a formula holds in a user's own model. */
import { z } from 'zod';
import { Budget, OutOfBudget } from '../engines/budget.js';
import { transitiveClosure } from '../engines/model-parts.js';
import { modelSchema } from '../formats/certificate-schema.js';
import { conforming } from '../formats/json.js';
import { logicSchema } from '../formats/option-schemas.js';
import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import { type ByCondition, entriesFor, type Logic } from '../formula/logic.js';
import { visible } from '../formula/user-text.js';
import { type Countermodel, checkWorlds } from '../kernel/countermodel.js';
import { Rejection } from '../kernel/rejection.js';
import { type Pair, Relation } from '../kernel/relation.js';
import { Forcing } from '../render/explain/forcing.js';

export interface Evaluation {
  readonly logic: Logic;
  /** With both relations closed. */
  readonly model: Countermodel;
  readonly forcing: Forcing;
}

const resultSchema = z.object({ logic: logicSchema.optional(), countermodel: modelSchema });

type Closure = (pairs: readonly Pair[], worlds: number) => readonly Pair[];

/** They run in the order of a logic's conditions, so each must keep those before it. */
const CLOSURES: ByCondition<Closure> = {
  reflexive: (pairs, worlds) => [...pairs, ...Array.from({ length: worlds }, (_, world): Pair => [world, world])],
  transitive: (pairs, worlds) => transitiveClosure(new Relation(worlds, pairs).successors, false, new Budget()),
};

/** `stated` is a model, or a result that has one. Without `logic`, it is that of the result, or IS4. */
export function evaluateIn(stated: unknown, formula: Formula, chosen: Logic | undefined, place: Place): Evaluation {
  const fields = Object(stated);
  if ('verdict' in fields && !('countermodel' in fields))
    throw new InputError(
      'this result has no countermodel; for an invalid formula, decide writes one under --certificate',
      place,
    );
  const result = 'countermodel' in fields ? conforming(stated, resultSchema, place) : undefined;
  const given = result?.countermodel ?? conforming(stated, modelSchema, place);
  const logic = chosen ?? result?.logic ?? 'is4';
  const closed = (pairs: readonly Pair[], closures: readonly Closure[]): readonly Pair[] =>
    closures.reduce((soFar, close) => close(soFar, given.worlds), pairs);
  try {
    checkWorlds(given, 1);
    const le = closed(given.le, [CLOSURES.reflexive, CLOSURES.transitive]);
    const model = { ...given, le, r: closed(given.r, entriesFor(logic, CLOSURES)) };
    return { logic, model, forcing: new Forcing({ formula, logic }, model) };
  } catch (thrown) {
    if (thrown instanceof OutOfBudget)
      throw new InputError(`closing the relations gives too many pairs: ${thrown.reason}`, place);
    if (thrown instanceof Rejection)
      throw new InputError(`is no model of ${logic.toUpperCase()}: ${visible(thrown.message)}`, place);
    throw thrown;
  }
}

/** The world to explain: the one asked for, or else one at which the formula fails, the root first. */
export function worldToExplain({ model, forcing }: Evaluation, formula: Formula, asked: number | undefined): number {
  if (asked !== undefined && asked >= model.worlds) throw new InputError(`the model has no world ${asked}`);
  return asked ?? [model.root, ...forcing.worlds].find((world) => !forcing.holds(world, formula)) ?? model.root;
}
