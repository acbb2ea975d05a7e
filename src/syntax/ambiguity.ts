import { InputError, type Place } from '../formula/input-error.js';
import { notationFlag, notationText, PLAIN, type UserNotation } from './user-notation.js';

/** A notation under which a refused text is read. */
export interface WayOut {
  /** Such as: to read "#" as the box. */
  readonly purpose: string;
  readonly notation: UserNotation;
  /** Such as: "#" may also be dia. */
  readonly caveat?: string;
  /** It takes the text as it stands, which is never the likeliest reading. */
  readonly isPlain?: true;
}

/** The way out that takes a text as it stands. */
export function plainWayOut(purpose: string, given: UserNotation | undefined): WayOut {
  return { purpose, notation: { ...PLAIN, ...given }, isPlain: true };
}

/** The refusal of a text that a notation would settle. Its message has each way out as a flag. */
export class Ambiguity extends InputError {
  constructor(
    readonly doubt: string,
    place: Place,
    /** The likeliest first. */
    readonly waysOut: readonly WayOut[],
  ) {
    const advice = waysOut.map(
      ({ purpose, notation, caveat }) => `${purpose}, use ${notationFlag(notation)}${caveat ? ` (${caveat})` : ''}`,
    );
    const likeliest = waysOut.find(({ isPlain }) => !isPlain);
    super([doubt, ...advice].join('; '), place, likeliest && notationText(likeliest.notation));
  }
}
