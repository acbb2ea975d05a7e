/** What a product tells this room about its runs. Nothing here knows a command by name. */
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import type { Content } from '../render/html.js';
import type { Coverage } from './report/coverage.js';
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
  /** Such as "2 findings", or "No findings". */
  readonly title: string;
  readonly hasFound: boolean;
  /** The main subject first. */
  readonly coverage: readonly Coverage[];
  /** For the terminal, above the title. */
  readonly paragraphs: readonly string[];
  /** The body of the report. */
  readonly sections: () => Promise<Content>;
  /** The texts of those own files that are derived, as the report is. */
  readonly derivedFiles?: (headline: Headline) => readonly (readonly [OwnFile, string])[];
}

export interface Headline {
  /** A run is `unchecked` if it found nothing, and some part of its subject was never exercised. */
  readonly outcome: 'good' | 'found' | 'unchecked';
  readonly title: string;
  readonly detail: string;
  /** Sentences on how much was checked. */
  readonly coverage: readonly string[];
  /** What keeps the run from being just what its command gives, or from saying much. */
  readonly caveats: readonly string[];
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
