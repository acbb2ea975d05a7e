/** All oracles, in the order in which they plan and are consulted. */
import { z } from 'zod';
import { engineCheckSchema, otherEngines } from './engines.js';
import { enumeration, enumerationCheckSchema } from './enumeration.js';
import { forgery, forgeryCheckSchema } from './forgery.js';
import { knownAnswer, knownCheckSchema } from './known-answer.js';
import { lawCheckSchema, laws } from './laws.js';
import type { Oracle, Planning } from './oracle.js';
import { passingOff, passingOffCheckSchema } from './passing-off.js';
import { outsideTool } from './tool.js';

const ORACLES = {
  enumeration,
  engine: otherEngines,
  law: laws,
  forgery,
  'passing-off': passingOff,
  'known-answer': knownAnswer,
  tool: outsideTool,
};

export type Check = Parameters<(typeof ORACLES)[keyof typeof ORACLES]['consult']>[0];

/** A finding keeps its tool in a field of its own, so that no command hides among its checks. */
export const storedCheckSchema = z.discriminatedUnion('oracle', [
  enumerationCheckSchema,
  engineCheckSchema,
  lawCheckSchema,
  forgeryCheckSchema,
  passingOffCheckSchema,
  knownCheckSchema,
]);

export function oracleOf({ oracle }: Check): Oracle<Check> {
  return ORACLES[oracle];
}

export function planChecks(planning: Planning): Check[] {
  const checks: Check[] = [];
  for (const oracle of Object.values(ORACLES)) for (const check of oracle.plan(planning)) if (check) checks.push(check);
  return checks;
}
