/** Where in the user's input something stands. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad input or usage, as opposed to a fault of ours. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly problem: string,
    readonly place: Place = {},
    /** If a formula was refused for signs with several meanings: their likeliest reading, such as `box=#,dia=!`. */
    readonly notation?: string,
  ) {
    const where = [place.file, place.line, place.column].filter((part) => part !== undefined).join(':');
    super(where === '' ? problem : `${where}: ${problem}`);
  }
}

/** The place of an offset in a text that itself starts at `start`. */
export function placeIn(text: string, offset: number, start: Place = {}): Place {
  let line = start.line ?? 1;
  let column = start.column ?? 1;
  for (const character of text.slice(0, offset)) {
    column = character === '\n' ? 1 : column + 1;
    if (character === '\n') line++;
  }
  return { file: start.file, line, column };
}

export function orInputError<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
