/** What a product tells this room about its runs. Nothing here knows a command by name. */
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import type { Content } from '../render/html.js';
import type { Summary } from './report/summary.js';
import type { RunRecord } from './run-record.js';

export interface OwnFile {
  readonly name: string;
  /** How birel's file of that name begins. One that does not is the user's. */
  readonly start: RegExp;
}

/** What a product has to say about one run. */
export interface Digest {
  readonly summary: Summary;
  /** Such as "2 findings". */
  readonly title: string;
  readonly isGood: boolean;
  /** It is not good only because what was to be checked never was. */
  readonly isInconclusive?: boolean;
  /** For the terminal, above the title. */
  readonly paragraphs: readonly string[];
  readonly warnings?: readonly string[];
  /** The body of the report. */
  readonly sections: () => Promise<Content>;
  /** The texts of those own files that are derived, as the report is. `detail` is the sentence under the title. */
  readonly derivedFiles?: (detail: string) => readonly (readonly [OwnFile, string])[];
}

export interface RunKind {
  readonly command: string;
  /** Its cases come from a seed, so it can be resumed, run in shards and merged. */
  readonly isCampaign: boolean;
  /** Besides those that every run has. */
  readonly ownFiles: readonly OwnFile[];
  readonly digest: (folder: string, record: RunRecord) => Digest;
}

export function kindOf({ command }: Pick<RunRecord, 'command'>, kinds: readonly RunKind[], folder: string): RunKind {
  const kind = kinds.find((candidate) => candidate.command === command);
  if (kind !== undefined) return kind;
  throw new InputError(`holds a run of ${quoted(command)}, which a later release may have written`, { file: folder });
}
