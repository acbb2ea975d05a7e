/** The page lays out whatever it is given on its own thread, so it is given no more than this. */
export const MOST = {
  characters: 20_000,
  /** Characters of a notation. Nine keys with their longest spellings take fewer. */
  notation: 500,
  /** For pointing at subformulas. */
  symbols: 400,
  /** In a picture or a list. */
  nodes: 200,
  /** Inputs, or outputs, at one label. */
  formulas: 40,
  /** Unhappy formulas at one label. */
  choices: 20,
  proofLines: 600,
  textLength: 60_000,
  lifts: 60,
} as const;
