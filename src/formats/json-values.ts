/** The JSON values in a file: one a line, or laid out over many, and perhaps within one list. */
import { InputError, type Place } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { displayName, readLines } from './lines.js';

export interface PlacedValue {
  readonly value: unknown;
  readonly place: Required<Pick<Place, 'file' | 'line'>>;
}

/** A value that is cut off is an error, and the next that starts a line is still read. */
export async function* readJsonValues(path: string): AsyncGenerator<PlacedValue | InputError> {
  const file = displayName(path);
  let open: { readonly line: number; readonly texts: string[]; depth: number } | undefined;
  for await (const { number, text } of readLines(path)) {
    if (open !== undefined && text.startsWith('{') && !/^\s*\[/.test(open.texts[0])) {
      yield* valuesIn(open.texts, { file, line: open.line });
      open = undefined;
    }
    if (open === undefined && text.trim() === '') continue;
    open ??= { line: number, texts: [], depth: 0 };
    open.texts.push(text);
    open.depth += depthAddedBy(text);
    if (open.depth > 0) continue;
    yield* valuesIn(open.texts, { file, line: open.line });
    open = undefined;
  }
  if (open !== undefined) yield* valuesIn(open.texts, { file, line: open.line });
}

/** No string goes on past the end of a line. */
function depthAddedBy(text: string): number {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === '\\');
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
  }
  return depth;
}

function valuesIn(texts: readonly string[], place: PlacedValue['place']): (PlacedValue | InputError)[] {
  const text = texts.join('\n');
  try {
    const parsed: unknown = JSON.parse(text);
    return (Array.isArray(parsed) && parsed.length > 0 ? parsed : [parsed]).map((value) => ({ value, place }));
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    const line = place.line + text.slice(0, position).split('\n').length - 1;
    return [new InputError(`not JSON: ${visible(message)}`, { ...place, line })];
  }
}
