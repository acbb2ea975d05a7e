/** A store as JSON. Proofs name formulas by their row in such a table, so shared parts are written once. */
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from './store.js';

/** Numbers are earlier rows. */
export type FormulaRow =
  | readonly ['false']
  | readonly ['atom', string]
  | readonly ['box' | 'dia', number]
  | readonly ['and' | 'or' | 'imp', number, number];

const OPS = { and: Op.And, or: Op.Or, imp: Op.Imp, box: Op.Box, dia: Op.Dia } as const;

/** Row i is the formula with id i. */
export function tableOf(store: FormulaStore): FormulaRow[] {
  const table = new Array<FormulaRow>(store.size);
  for (let id = 0; id < store.size; id++) table[id] = rowOf(store, id);
  return table;
}

function rowOf(store: FormulaStore, id: FormulaId): FormulaRow {
  switch (store.op(id)) {
    case Op.False:
      return ['false'];
    case Op.Atom:
      return ['atom', store.name(id)];
    case Op.Box:
      return ['box', store.left(id)];
    case Op.Dia:
      return ['dia', store.left(id)];
    case Op.And:
      return ['and', store.left(id), store.right(id)];
    case Op.Or:
      return ['or', store.left(id), store.right(id)];
    case Op.Imp:
      return ['imp', store.left(id), store.right(id)];
  }
}

/** Adds the rows to a store and gives each row's id; `undefined` if a row refers to anything but an earlier one. */
export function addTable(store: FormulaStore, table: readonly FormulaRow[]): FormulaId[] | undefined {
  const ids: FormulaId[] = [];
  store.reserve(table.length);
  for (const row of table) {
    if (row[0] === 'false') {
      ids.push(FALSE_ID);
    } else if (row[0] === 'atom') {
      ids.push(store.atom(row[1]));
    } else {
      const left = ids[row[1]];
      const right = row[0] === 'box' || row[0] === 'dia' ? 0 : ids[row[2] as number];
      if (left === undefined || right === undefined) return undefined;
      ids.push(store.compound(OPS[row[0]], left, right));
    }
  }
  return ids;
}
