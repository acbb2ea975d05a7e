/** What formula files can be read as. `is5` is `plain` with `<->` binding tighter than `->`. */
export const FORMATS = ['plain', 'csv', 'tptp', 'lwb', 'is5'] as const;
export type Format = (typeof FORMATS)[number];

/** What formulas can be written as. `tptp-fo` and `smtlib` hold the standard translation to first-order logic. */
export const SYNTAXES = ['birel', 'latex', 'tptp', 'tptp-fo', 'smtlib'] as const;
export type Syntax = (typeof SYNTAXES)[number];
