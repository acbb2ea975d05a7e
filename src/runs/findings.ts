/** The store of findings: one file each, with all that `replay` needs. Each product adds its own fields. */
import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../formats/json.js';
import { logicSchema } from '../formats/option-schemas.js';
import { InputError, orInputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { shortened } from '../render/text-table.js';
import { fileHolds, readText } from '../support/files.js';
import { parsePrinted } from '../syntax/parse.js';
import { shellCommand } from './command-line.js';
import { isRunFolder, RUN_FILES } from './run-record.js';

export const FINDING_FORMAT = { format: 'birel-finding', version: 1 } as const;

export const findingSchema = z.object({
  format: z.literal(FINDING_FORMAT.format),
  version: z.literal(FINDING_FORMAT.version),
  /** The same for findings that are taken for the same. It names the file. */
  id: z.string().regex(/^[\w-]+$/),
  kind: z.string(),
  message: z.string(),
  formula: z.string().superRefine((text, context) => {
    const formula = orInputError(() => parsePrinted(text));
    if (formula instanceof InputError) context.addIssue(formula.message);
  }),
  logic: logicSchema,
  /** Where a campaign met it, and the formula before reduction. */
  origin: z.object({ seed: z.number(), index: z.number(), formula: z.string() }).optional(),
  /** Its run stopped before it was reduced. Resuming the run does that. */
  unreduced: z.literal(true).optional(),
});
export type Finding = z.infer<typeof findingSchema>;

/** What a case shows when it is run again. `doubt` says why a fault might be hidden, if it shows none. */
export interface Replayed<F extends Finding> {
  readonly finding?: F;
  readonly doubt?: string;
}

export function findingId(kind: string, signature: string): string {
  return `${kind}-${createHash('sha256').update(signature).digest('hex').slice(0, 8)}`;
}

/** A message without the numbers and details that differ from case to case. */
export function gistOf(message: string): string {
  return message.replace(/\d+/g, 'N').slice(0, 120);
}

export function findingPath(folder: string, id: string): string {
  return join(folder, RUN_FILES.findings, `${id}.json`);
}

export function readFinding<F>(file: string, schema: z.ZodType<F>): F {
  return parseJson(readText(file), schema, { file });
}

function jsonFilesIn(folder: string): string[] {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => join(folder, name));
}

function saysItIsAFinding(file: string): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isFile() === true && fileHolds(file, `"${FINDING_FORMAT.format}"`);
}

/** Those that a run saved there, which are named by their ids. The user may keep other files beside them. */
export function ownFindingFiles(folder: string): string[] {
  return jsonFilesIn(join(folder, RUN_FILES.findings)).filter(
    (file) =>
      /-[\da-f]{8}\.json$/.test(file) && saysItIsAFinding(file) && fileHolds(file, `"${basename(file, '.json')}"`),
  );
}

export function readFindings<F>(folder: string, schema: z.ZodType<F>): F[] {
  return ownFindingFiles(folder).map((file) => readFinding(file, schema));
}

/** In a folder of findings, or in a run folder's. */
export function findingFilesIn(folder: string): string[] {
  const inner = join(folder, RUN_FILES.findings);
  if (isRunFolder(folder)) return jsonFilesIn(inner).filter(saysItIsAFinding);
  return jsonFilesIn(statSync(inner, { throwIfNoEntry: false }) ? inner : folder);
}

/** A suspect keeps its kind and its id when it is proved, but is no longer called one. */
export function kindTold(finding: Finding): string {
  return finding.kind === 'suspect' && 'proof' in finding && finding.proof !== undefined ? 'endless' : finding.kind;
}

/** Stored findings name a variant of the rules by its bare words, as in "under repetition anywhere". A reader gets its flag. */
export function withFlags(text: string): string {
  return text.replace(/\bunder (shrink|repetition) (as-printed|repaired|anywhere)\b/g, 'with --$1 $2');
}

export function replayCommand(path: string): string {
  return shellCommand(['birel', 'replay', path]);
}

/** For the terminal. `command` is one more way to see it, and `details` are lines that go under its message. */
export function describeFinding(
  finding: Finding,
  file?: string,
  command?: string,
  details: readonly string[] = [],
): string {
  const lines = [
    `${kindTold(finding)} in ${finding.logic.toUpperCase()}: ${shortened(finding.formula, 2000)}`,
    shortened(withFlags(finding.message), 600),
    ...details,
    command,
    file !== undefined && replayCommand(file),
  ];
  return lines.flatMap((line) => (typeof line === 'string' ? [visible(line)] : [])).join('\n  ');
}
