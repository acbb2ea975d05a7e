/** Which engines a case can meet, given its logic. */
import { type EngineChoice, REGISTRY } from '../engines/registry.js';
import { LOGICS, type Logic } from '../formula/logic.js';

export function logicsFor(engine: EngineChoice): readonly Logic[] {
  return engine === 'auto' ? LOGICS : REGISTRY[engine].logics;
}
