/** `decide --draw rocq`. The file comes at the end, as it opens with the checkers that its theorems need. */
import type { PlacedCube, PlacedResult } from '../decide/decide-all.js';
import { InputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { NO_THEOREM, RocqFile } from '../render/rocq/rocq-file.js';
import { printLine, reportBadInput, warn } from './output.js';
import { raiseStatusFor, raiseStatusForCube } from './result-status.js';

export async function showInRocq(all: AsyncIterable<PlacedResult | PlacedCube | InputError>): Promise<void> {
  const file = new RocqFile();
  let isAnyUnknown = false;
  for await (const placed of all) {
    if ('outcomes' in placed) raiseStatusForCube(placed);
    for (const outcome of 'outcomes' in placed ? placed.outcomes : [placed]) {
      if (outcome instanceof InputError) {
        reportBadInput(outcome);
        file.leaveOut(outcome.message);
        continue;
      }
      raiseStatusFor(outcome);
      const warning = file.add(outcome.result, outcome.assumed);
      if (warning !== undefined) warn(visible(warning));
      isAnyUnknown ||= outcome.result.verdict === 'unknown';
    }
  }
  if (file.hasTheorem) await printLine(file.text());
  else if (isAnyUnknown) warn(NO_THEOREM);
  else throw new InputError(NO_THEOREM);
}
