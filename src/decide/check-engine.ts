import { type EngineChoice, REGISTRY } from '../engines/registry.js';
import { supportedLogic } from '../engines/supported-logics.js';
import type { Logic } from '../formula/logic.js';

/** Throws an `InputError` if the engine lacks one of the logics, before any of them is worked on. */
export function checkEngine(engine: EngineChoice, logics: readonly Logic[]): void {
  if (engine === 'auto') return;
  for (const logic of logics) supportedLogic(logic, REGISTRY[engine].logics, `the engine ${engine}`);
}
