import { conforming } from '../formats/json.js';
import { readJsonValues } from '../formats/json-values.js';
import { displayName } from '../formats/lines.js';
import { type ClaimedResult, claimedResultSchema } from '../formats/read-result-line.js';
import { InputError, orInputError } from '../formula/input-error.js';
import { type CheckResult, checkResult } from './check-result.js';

export type CheckedLine = CheckResult &
  Pick<ClaimedResult, 'name' | 'logic' | 'verdict'> & { readonly file: string; readonly line: number };

export async function* checkFile(path: string): AsyncGenerator<CheckedLine | InputError> {
  const file = displayName(path);
  let isEmpty = true;
  try {
    for await (const read of readJsonValues(path)) {
      isEmpty = false;
      yield orInputError(() => {
        if (read instanceof InputError) throw read;
        const { value, place } = read;
        const result = conforming(value, claimedResultSchema, place);
        return {
          ...place,
          name: result.name,
          logic: result.logic,
          verdict: result.verdict,
          ...checkResult(result, place),
        };
      });
    }
    if (isEmpty) throw new InputError('holds no result', { file });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield error;
  }
}
