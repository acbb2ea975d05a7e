import { orInputError } from '../formats/entry.js';
import { parseJson } from '../formats/json.js';
import { displayName, readLines, type Warn } from '../formats/lines.js';
import { type ClaimedResult, claimedResultSchema } from '../formats/read-result-line.js';
import { InputError } from '../formula/input-error.js';
import { type CheckResult, checkResult } from './check-result.js';

export type CheckedLine = CheckResult &
  Pick<ClaimedResult, 'name' | 'logic' | 'verdict'> & { readonly file: string; readonly line: number };

export async function* checkFile(path: string, warn: Warn): AsyncGenerator<CheckedLine | InputError> {
  const file = displayName(path);
  let isEmpty = true;
  try {
    for await (const { number, text } of readLines(path, warn)) {
      if (text.trim() === '') continue;
      const place = { file, line: number };
      isEmpty = false;
      yield orInputError(() => {
        const result = parseJson(text, claimedResultSchema, place);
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
