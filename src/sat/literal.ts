/** Variable v has the literals 2v, which says that it is true, and 2v + 1. */
export type Literal = number;

export const NO_LITERAL: Literal = -1;

export const positive = (variable: number): Literal => variable << 1;
export const negated = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;
export const isPositive = (literal: Literal): boolean => (literal & 1) === 0;
