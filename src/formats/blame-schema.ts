/** The shape of a stored explanation of an unsound closure. What passes can be printed and drawn. */

import { z } from 'zod';
import { type Blame, type ClosedBranch, EXTENTS, RULE_OPTIONS } from '../engines/layers/index.js';
import { FormulaStore } from '../formula/store.js';
import { addTable, type FormulaRow } from '../formula/table.js';
import { countermodelSchema } from './certificate-schema.js';
import { schemaOf } from './option-schemas.js';

const index = z.number().int().nonnegative();
const indices = z.array(index);

/** `hasAllItNames` tests the operands, by reading them. */
const isRow = (row: unknown): boolean =>
  Array.isArray(row) && (row[0] === 'atom' ? typeof row[1] === 'string' : /^(false|box|dia|and|or|imp)$/.test(row[0]));
const formulaTableSchema = z.array(z.custom<FormulaRow>(isRow, 'expected a row of a formula table'));

const layerSchema = z.object({
  suricata: index.optional(),
  clusters: z
    .array(
      z.object({
        parent: index.optional(),
        isReflexive: z.boolean(),
        labels: z.array(z.object({ id: index, inputs: indices, outputs: indices, pasts: indices })).min(1),
      }),
    )
    .refine((clusters) => clusters.every(({ parent = -1 }, at) => parent < at), 'a parent must come before its child'),
});

const branchSchema = z.object({
  walk: z.object({
    branch: z.string(),
    lift: z.string(),
    ...schemaOf(RULE_OPTIONS).shape,
    rules: z.string().optional(),
  }),
  borneOut: z.enum(EXTENTS),
  formulas: formulaTableSchema,
  lifts: z.array(z.object({ label: index, formula: index })),
  firings: z.array(
    z.object({
      rule: z.string().regex(/^[a-z][a-z\d-]*$/),
      layer: index,
      labels: indices,
      move: z.string(),
      fitsBefore: z.boolean(),
      fitsAfter: z.boolean(),
      isBlamed: z.boolean(),
    }),
  ),
  blamed: z.enum(['alone', 'together', 'none']),
  isComplete: z.boolean(),
  shown: z.object({ firing: index, before: layerSchema, after: layerSchema }).optional(),
});

function hasAllItNames({ formulas, lifts, firings, shown }: ClosedBranch): boolean {
  const labels = shown ? [...shown.before.clusters, ...shown.after.clusters].flatMap((cluster) => cluster.labels) : [];
  const rows = [
    ...lifts.map(({ formula }) => formula),
    ...labels.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]),
  ];
  return (
    addTable(new FormulaStore(), formulas)?.every((id, row) => id === row) === true &&
    rows.every((row) => row < formulas.length) &&
    (shown?.firing ?? -1) < firings.length
  );
}

export const blameSchema: z.ZodType<Blame> = z.object({
  countermodel: countermodelSchema,
  branch: branchSchema.refine(hasAllItNames, 'it names a formula or a firing that it does not hold').optional(),
  reason: z.string().optional(),
});
