/** What `replay` and `reduce` share: a finding's file, handed to the product that made it. */
import { z } from 'zod';
import { visible } from '../formula/user-text.js';
import { type FaultFinding, faultFindingSchema, trialOf } from '../fuzz/findings.js';
import { findingIn, fuzzPool, reduceFault } from '../fuzz/replay.js';
import type { Trial } from '../fuzz/trial.js';
import { type HuntFinding, huntFindingSchema, walkCommand } from '../hunt/findings.js';
import { huntPool, reduceHunted, replayHunted } from '../hunt/replay.js';
import { describeFinding, type Finding, readFinding } from '../runs/findings.js';
import type { ToolFlags } from './flags/trial.js';
import { warn } from './output.js';

export type StoredFinding = FaultFinding | HuntFinding;

export function readStoredFinding(file: string): StoredFinding {
  return readFinding(file, z.discriminatedUnion('kind', [faultFindingSchema, huntFindingSchema]));
}

export function isFault(finding: StoredFinding): finding is FaultFinding {
  return 'checks' in finding;
}

export function hasTool(finding: StoredFinding): boolean {
  return isFault(finding) && finding.tool !== undefined;
}

/** The flags win over what is stored. A command that comes from the file is announced before it runs. */
export function withToolFlags(finding: StoredFinding, flags: ToolFlags): StoredFinding {
  if (!isFault(finding) || finding.tool === undefined) return finding;
  const { command, syntax, seconds, valid, invalid } = finding.tool;
  if (flags.tool === undefined) warn(`running the finding's tool: ${visible(command)}`);
  const tool = {
    command: flags.tool ?? command,
    syntax: flags.toolSyntax ?? syntax,
    seconds: flags.toolTimeout ?? seconds,
    valid: flags.toolValid ?? valid,
    invalid: flags.toolInvalid ?? invalid,
  };
  return { ...finding, tool };
}

type Extent = 'as it is' | 'reduced';

/** What the finding shows today, if anything. */
export function runAgain(finding: StoredFinding, extent: Extent): Promise<StoredFinding | undefined> {
  if (isFault(finding)) return findingOfTrial(trialOf(finding), extent, finding.origin);
  return huntPool(1).closingAfter(async (pool) => {
    const again = await replayHunted(pool, finding);
    return again && extent === 'reduced' ? reduceHunted(pool, again) : again;
  });
}

export function findingOfTrial(
  trial: Trial,
  extent: Extent,
  origin?: Finding['origin'],
): Promise<FaultFinding | undefined> {
  return fuzzPool(1, trial.megabytes).closingAfter(async (pool) => {
    const found = await findingIn(pool, trial, origin);
    return found && extent === 'reduced' ? reduceFault(pool, found) : found;
  });
}

export function describe(finding: StoredFinding, file?: string): string {
  return describeFinding(finding, file, isFault(finding) ? undefined : walkCommand(finding));
}
