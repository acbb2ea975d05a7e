/** An engine states its options in a table. Their type, their flags and their stored form all follow from it. */

export type OptionSpec = {
  /** An option without this has no flag, and only the harness sets it. */
  readonly help?: string;
} & (
  | { readonly type: 'choice' | 'list'; readonly words: readonly string[]; readonly placeholder?: string }
  | { readonly type: 'module' }
  | { readonly type: 'count'; readonly most: number }
  /** `helpOff` is for the flag's form with `--no-`. */
  | { readonly type: 'switch'; readonly helpOff?: string }
);

/** A user's JavaScript file, with its text, so that a run or a finding holds all that it needs. */
export interface UserModule {
  readonly file: string;
  readonly source: string;
}

/** By the flag's name, in camel case. */
export type OptionTable = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec extends OptionSpec> = Spec extends { readonly words: readonly (infer Word)[] }
  ? Spec['type'] extends 'list'
    ? readonly Word[]
    : Word
  : Spec['type'] extends 'count'
    ? number
    : Spec['type'] extends 'module'
      ? UserModule
      : boolean;

export type ValuesOf<Table extends OptionTable> = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** Those of the table's options that are set in something larger, such as a command's flags. */
export function valuesIn<Table extends OptionTable>(table: Table, source: ValuesOf<NoInfer<Table>>): ValuesOf<Table> {
  const entries = Object.keys(table).map((name) => [name, source[name]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
