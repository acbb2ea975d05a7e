/** What a product tells this room about its runs. Nothing here knows a command by name. */
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import type { Content } from '../render/html.js';
import type { Finding } from './findings.js';
import type { Coverage } from './report/coverage.js';
import type { Summary } from './report/summary.js';
import type { RunRecord } from './run-record.js';

export interface OwnFile {
  readonly name: string;
  /** How birel's file of that name begins. One that does not is the user's. */
  readonly start: RegExp;
}

export type DerivedFile = readonly [file: OwnFile, text: string | Iterable<string>];

/**
 * Of a run's findings, those that are kept. Choosing from what was chosen in parts must give what choosing from all
 * does, so that neither shards nor interruptions matter.
 */
export type SelectFindings = <F extends Finding>(findings: readonly F[]) => F[];

/** What a product has to say about one run. */
export interface Digest {
  readonly summary: Summary;
  /** Such as "2 findings", or "No findings". */
  readonly title: string;
  /** What was found, in sentences, for the top of the report. */
  readonly gist?: readonly Content[];
  /** In place of the sentence that counts the cases, and of the command that gives them again from a seed. */
  readonly detail?: string;
  readonly command?: string;
  readonly hasFound: boolean;
  /** It is only a share of what its command makes a claim about. */
  readonly isPart?: boolean;
  /** The main subject first. */
  readonly coverage: readonly Coverage[];
  /** For the terminal, above the title. */
  readonly paragraphs: readonly string[];
  /** The body of the report. */
  readonly sections: () => Promise<Content>;
  /** The texts of those own files that are derived, as the report is. */
  readonly derivedFiles?: (headline: Headline) => readonly DerivedFile[];
}

export interface Headline {
  /** A run is `unchecked` if it found nothing, and some part of its subject was never exercised. A `part` has done its share, and is not green. */
  readonly outcome: 'good' | 'part' | 'found' | 'unchecked';
  readonly title: string;
  readonly detail: string;
  /** Sentences on how much was checked. */
  readonly coverage: readonly string[];
  /** What keeps the run from being just what its command gives, or from saying much. */
  readonly caveats: readonly string[];
}

export interface RunKind {
  readonly command: string;
  /** Its cases follow from its settings, so it can be resumed, run in shards and merged. */
  readonly isCampaign: boolean;
  /** Besides those that every run has. */
  readonly ownFiles: readonly OwnFile[];
  readonly selectFindings?: SelectFindings;
  readonly digest: (folder: string, record: RunRecord) => Digest;
}

export function kindOf({ command }: Pick<RunRecord, 'command'>, kinds: readonly RunKind[], folder: string): RunKind {
  const kind = kinds.find((candidate) => candidate.command === command);
  if (kind !== undefined) return kind;
  throw new InputError(`holds a run of ${quoted(command)}, which a later release may have written`, { file: folder });
}
