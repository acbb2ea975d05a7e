/** What a result of `decide` does to the exit status, with a warning where it is a finding. */
import type { PlacedCube, PlacedResult } from '../decide/decide-all.js';
import { InputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { warn } from './output.js';

/** The files of which `--translate negative` has been advised. */
const advised = new Set<string | undefined>();

export function raiseStatusFor({
  result: { name, logic, verdict, expected },
  place,
  internalError,
  isClassicalTheorem,
}: PlacedResult): void {
  if (verdict === 'invalid' && isClassicalTheorem && !advised.has(place.file)) {
    advised.add(place.file);
    const advice = 'the file calls it a classical theorem, and --translate negative asks that question';
    warn(new InputError(`${visible(name)} is invalid in ${logic}; ${advice}`, place).message);
  }
  const complaint =
    internalError ??
    (verdict === 'unknown' || verdict === (expected ?? verdict)
      ? undefined
      : `${verdict} in ${logic}, but expected ${expected}`);
  if (complaint !== undefined) warn(new InputError(`${visible(name)}: ${complaint}`, place).message);
  raiseExitStatus(complaint !== undefined ? EXIT.finding : verdict === 'unknown' ? EXIT.unknown : EXIT.ok);
}

/** For a fault that none of its results shows. */
export function raiseStatusForCube({ entry, internalError }: PlacedCube): void {
  if (internalError === undefined) return;
  warn(new InputError(`${visible(entry.name)}: ${internalError}`, entry.place).message);
  raiseExitStatus(EXIT.finding);
}
