import type { LayerGrowth } from '../engines/engine.js';
import { RULES } from '../engines/layers/index.js';
import { countersOf, ENGINES } from '../engines/registry.js';
import type { Row } from './table-file.js';

export interface Columns {
  readonly cases: readonly string[];
  readonly growth: readonly string[];
}

const prefixed = (prefix: string, names: readonly string[]): string[] => names.map((name) => `${prefix}.${name}`);

export const COUNTER_COLUMNS: readonly string[] = ENGINES.flatMap(countersOf);

export const GROWTH_COLUMNS: readonly string[] = ['height', 'labels', 'clusters', 'depth', ...RULES];

export function growthRows(index: number, growth: readonly LayerGrowth[], more: Record<string, string> = {}): Row[] {
  return growth.map(({ fired, ...measures }) => ({
    index,
    ...more,
    ...measures,
    ...fired,
    ...Object.fromEntries(RULES.map((rule) => [rule, fired[rule] ?? 0])),
  }));
}

/** With a column for each of the user's own rules. */
export function withOwnRules({ cases, growth }: Columns, names: readonly string[]): Columns {
  return { cases: [...cases, ...prefixed('layers', names)], growth: [...growth, ...names] };
}

/** The user's rule whose firings this column of cases.csv counts, if it is such a column. */
export function ownRuleOf(column: string): string | undefined {
  return column.startsWith('layers.') && !COUNTER_COLUMNS.includes(column) ? column.slice('layers.'.length) : undefined;
}
