/** What `replay` and `reduce` share: a finding's file, handed to the product that made it. */

import { statSync } from 'node:fs';
import type { RuleOptions } from '../engines/layers/index.js';
import type { UserModule } from '../engines/option-table.js';
import { lackOf } from '../engines/supported-logics.js';
import { isPaperLogic, PAPER_LOGICS } from '../formula/logic.js';
import { visible } from '../formula/user-text.js';
import { type FaultFinding, layerOptionsIn, trialOf } from '../fuzz/findings.js';
import { findingIn, fuzzPool, isSameFault, reduceFault, withBlame } from '../fuzz/replay.js';
import { studyOfLayers } from '../fuzz/study.js';
import { mindingTimeouts, type Trial } from '../fuzz/trial.js';
import { huntPool, reduceHunted, replayHunted } from '../hunt/replay.js';
import { TARGETS } from '../hunt/targets.js';
import { isFault, type StoredFinding, storedFindingSchema } from '../judge/findings.js';
import { readModule } from '../rules/loading.js';
import { withoutOf } from '../rules/outline.js';
import { type Finding, gistOf, type Replayed, readFinding } from '../runs/findings.js';
import { checkToolNotation, type ToolFlags } from './flags/tool.js';
import { warn } from './output.js';

export function readStoredFinding(file: string): StoredFinding {
  return readFinding(file, storedFindingSchema);
}

export function hasTool(finding: StoredFinding): boolean {
  return isFault(finding) && finding.tool !== undefined;
}

/** The flags win over what is stored. A command that comes from the file is announced before it runs. */
export function withToolFlags(finding: StoredFinding, flags: ToolFlags): StoredFinding {
  if (!isFault(finding) || finding.tool === undefined) return finding;
  const { command, syntax, notation, seconds, valid, invalid } = finding.tool;
  const toolSyntax = flags.toolSyntax ?? syntax;
  checkToolNotation({ ...flags, toolSyntax });
  if (flags.tool === undefined) warn(`running the finding's tool: ${visible(command)}`);
  const tool = {
    command: flags.tool ?? command,
    syntax: toolSyntax,
    notation: flags.toolNotation ?? (toolSyntax === syntax ? notation : undefined),
    seconds: flags.toolTimeout ?? seconds,
    valid: flags.toolValid ?? valid,
    invalid: flags.toolInvalid ?? invalid,
  };
  return { ...finding, tool };
}

function rulesIn(finding: StoredFinding): RuleOptions[] {
  return isFault(finding) ? layerOptionsIn(finding) : [finding.rules];
}

/** Rules can be tried on any finding in IS4 or IK4 but a failure of a search that has none. */
export function takesRules(finding: StoredFinding): boolean {
  return isPaperLogic(finding.logic) && (!('target' in finding) || TARGETS[finding.target].walks);
}

/**
 * Given rules take the place of the finding's own, or join its built-in ones. Otherwise the user will have mended the
 * file, so that wins over the text that the finding holds. Either is announced.
 */
export async function withPresentRules(stored: StoredFinding, given: UserModule | undefined): Promise<StoredFinding> {
  const kept = rulesIn(stored).find(({ rules }) => rules !== undefined)?.rules;
  const rules = given ?? (kept && presentText(kept));
  if (rules === undefined) return stored;
  if (!isPaperLogic(stored.logic))
    warn(`the rules are not tried on ${stored.id}: the engine layers ${lackOf(stored.logic, PAPER_LOGICS)}`);
  if (!takesRules(stored)) return stored;
  const finding = structuredClone(stored);
  if (isFault(finding) && rulesIn(finding).length === 0) finding.checks.push(studyOfLayers(finding.megabytes));
  for (const options of rulesIn(finding))
    Object.assign(options, { rules, without: await withoutOf({ ...options, rules }) });
  return finding;
}

function presentText(kept: UserModule): UserModule {
  const isThere = statSync(kept.file, { throwIfNoEntry: false })?.isFile() === true;
  warn(`running the finding's rules, ${isThere ? 'as they now are' : 'as they were'} in ${visible(kept.file)}`);
  return isThere ? readModule(kept.file) : kept;
}

export function isSameFinding(one: StoredFinding, other: StoredFinding): boolean {
  if (isFault(one) && isFault(other)) return isSameFault(one, other);
  return one.kind === other.kind && (one.kind === 'suspect' || gistOf(one.message) === gistOf(other.message));
}

type Extent = 'as it is' | 'reduced';

export async function runAgain(stored: StoredFinding, extent: Extent): Promise<Replayed<StoredFinding>> {
  if (isFault(stored)) return findingOfTrial(trialOf(stored), extent, stored.origin);
  return huntPool(1).closingAfter(async (pool) => {
    const again = await replayHunted(pool, stored);
    return again.finding && extent === 'reduced' ? { finding: await reduceHunted(pool, again.finding) } : again;
  });
}

export function findingOfTrial(
  trial: Trial,
  extent: Extent,
  origin?: Finding['origin'],
): Promise<Replayed<FaultFinding>> {
  return fuzzPool(1, trial.megabytes).closingAfter(async (pool) => {
    const replayed = await findingIn(pool, extent === 'reduced' ? mindingTimeouts(trial) : trial, origin);
    if (replayed.finding === undefined) return replayed;
    return { finding: await (extent === 'reduced' ? reduceFault : withBlame)(pool, replayed.finding) };
  });
}
