/** A model as a user writes it, or as a result holds it. */
import { z } from 'zod';
import { modelSchema } from '../formats/certificate-schema.js';
import { conforming } from '../formats/json.js';
import { namedLogicSchema } from '../formats/option-schemas.js';
import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import { atomsOf } from '../formula/traverse.js';
import { quoted } from '../formula/user-text.js';
import type { Countermodel } from '../kernel/countermodel.js';
import { formulaOrError } from '../syntax/grammar.js';

export interface StatedModel {
  readonly model: Countermodel;
  readonly logic?: Logic;
}

const MODEL_KEYS = ['worlds', 'root', 'le', 'r', 'valuation'];
const REMARK_KEYS = ['name', 'comment'];

const logicSchema = z.object({ logic: namedLogicSchema.optional() });
const resultSchema = logicSchema.extend({ countermodel: modelSchema });

/** The valuation's atoms get the names that they have in a formula. */
export function readModel(stated: unknown, formula: Formula, place: Place): StatedModel {
  const fields = Object(stated);
  if ('countermodel' in fields) {
    const { logic, countermodel } = conforming(stated, resultSchema, place);
    refuseOtherKeys(fields.countermodel, [...MODEL_KEYS, ...REMARK_KEYS], place);
    // A result has its atoms under their exact names.
    return { logic, model: 'verdict' in fields ? countermodel : withAtomsRead(countermodel, formula, place) };
  }
  if ('verdict' in fields)
    throw new InputError(
      'this result has no countermodel; for an invalid formula, decide writes one under --certificate',
      place,
    );
  const model = conforming(stated, modelSchema, place);
  refuseOtherKeys(fields, [...MODEL_KEYS, 'logic', ...REMARK_KEYS], place);
  return { ...conforming(stated, logicSchema, place), model: withAtomsRead(model, formula, place) };
}

function refuseOtherKeys(fields: object, known: readonly string[], place: Place): void {
  const other = Object.keys(fields).find((key) => !known.includes(key));
  if (other !== undefined)
    throw new InputError(`the key ${quoted(other)} would be ignored; a model has ${known.join(', ')}`, place);
}

function withAtomsRead(model: Countermodel, formula: Formula, place: Place): Countermodel {
  const asked = new Set(atomsOf(formula));
  const keys = new Map<string, string>();
  for (const key of Object.keys(model.valuation)) {
    const name = asked.has(key) ? key : atomSpelled(key, place);
    const twin = keys.get(name);
    if (twin !== undefined)
      throw new InputError(`${quoted(twin)} and ${quoted(key)} in the valuation are one atom; give it once`, place);
    keys.set(name, key);
  }
  return { ...model, valuation: Object.fromEntries([...keys].map(([name, key]) => [name, model.valuation[key]])) };
}

/** Without the refusal of names such as `T` and `Lp`, which can be nothing but atoms in a valuation. */
function atomSpelled(key: string, place: Place): string {
  const read = formulaOrError(key);
  if (!(read instanceof InputError) && read.kind === 'atom') return read.name;
  throw new InputError(
    `${quoted(key)} in the valuation is no atom; give each atom a key of its own, spelled as in a formula`,
    place,
  );
}
