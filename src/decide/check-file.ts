import { conforming } from '../formats/json.js';
import { type PlacedValue, readJsonValues } from '../formats/json-values.js';
import { displayName } from '../formats/lines.js';
import { type ClaimedResult, claimedResultSchema } from '../formats/read-result-line.js';
import { InputError } from '../formula/input-error.js';
import type { EndlessCheck } from './check-endless.js';
import { type CheckResult, checkResult } from './check-result.js';

export type CheckedLine = (EndlessCheck | (CheckResult & Pick<ClaimedResult, 'name' | 'logic' | 'verdict'>)) & {
  readonly file: string;
  readonly line: number;
};

export async function* checkFile(path: string): AsyncGenerator<CheckedLine | InputError> {
  const file = displayName(path);
  let isEmpty = true;
  try {
    for await (const read of readJsonValues(path)) {
      isEmpty = false;
      yield read instanceof InputError
        ? read
        : await checked(read).catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
    }
    if (isEmpty) throw new InputError('holds no result', { file });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield error;
  }
}

async function checked({ value, place }: PlacedValue): Promise<CheckedLine> {
  const { verdict, branch, lift } = Object(value);
  // Only what is about a walk has orders, and it may need the solver.
  if (verdict === undefined && branch !== undefined && lift !== undefined)
    return { ...place, ...(await (await import('./check-endless.js')).checkEndless(value, place)) };
  const result = conforming(value, claimedResultSchema, place);
  return { ...place, name: result.name, logic: result.logic, verdict: result.verdict, ...checkResult(result, place) };
}
