/** The library's worker threads, and how a user's rules get to them. */
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { RULE_OPTIONS, RULES, type RuleOptions } from '../engines/layers/index.js';
import { InputError } from '../formula/input-error.js';
import { cannotLoad, joinedWithout, keyOf, NEVER_LOADS, readModule, SECONDS_TO_LOAD } from '../rules/loading.js';
import { Overdue, Threads } from '../workers/threads.js';
import type { LibraryTasks } from './thread.js';

export const threads = new Threads<LibraryTasks>(async () => (await import('./thread-source.js')).THREAD_SOURCE);

/** They mean what the flags of these names mean. */
export interface RuleChoice extends Omit<RuleOptions, 'rules'> {
  /** The path or `file:` URL of a module with loop rules of your own. It is read at each call, and runs on a worker thread. */
  readonly rules?: string | URL;
}

/** Its type is written out, since the inferred one would make users' programs need Node's declarations. */
const rulesPlace: z.ZodType<RuleChoice['rules']> = z.union(
  [z.string().min(1), z.instanceof(URL)],
  'expected the path or URL of a rule file, since rules run on a thread, and no function can be sent there',
);

export const RULE_CHOICE = {
  without: z.array(z.enum(RULES)),
  shrink: z.enum(RULE_OPTIONS.shrink.words),
  repetition: z.enum(RULE_OPTIONS.repetition.words),
  rules: rulesPlace,
};

interface Readied {
  readonly rules: RuleOptions;
  /** For `threads.run`. */
  readonly guest?: string;
}

/** Finds a module's faults before anything runs. The rules that it switches off join those of `without`. */
export async function readied(choice: RuleChoice, signal: AbortSignal | undefined): Promise<Readied> {
  const { without, shrink, repetition } = choice;
  if (choice.rules === undefined) return { rules: { without, shrink, repetition } };
  const module = readModule(pathOf(choice.rules));
  const guest = keyOf(module);
  const outline = await threads.run('outline', module, { signal, guest, seconds: SECONDS_TO_LOAD }).catch((error) => {
    if (error instanceof InputError || signal?.aborted) throw error;
    throw cannotLoad(module.file, error instanceof Overdue ? NEVER_LOADS : String(error));
  });
  return { rules: { without: joinedWithout(without, outline), shrink, repetition, rules: module }, guest };
}

/** `import.meta.resolve` gives a URL as a string. */
function pathOf(place: string | URL): string {
  if (typeof place === 'string' && !/^[a-z]+:\/\//i.test(place)) return place;
  try {
    return fileURLToPath(place);
  } catch (error) {
    throw new InputError(`option rules: ${(error as Error).message}`);
  }
}
