import type { ResultLine } from '../formats/result-line.js';
import { explainForcing } from '../render/explain/explain-model.js';
import { Forcing } from '../render/explain/forcing.js';
import { proofAsText } from '../render/proofs/print-proof.js';
import { parsePrinted } from '../syntax/parse.js';

/** Why the root of the countermodel fails, or the proof. A result without a certificate has no explanation. */
export function explanationOf({ formula: text, logic, proof, countermodel }: ResultLine): string | undefined {
  const formula = parsePrinted(text);
  if (countermodel === undefined) return proof && proofAsText(formula, proof);
  return explainForcing(
    new Forcing({ formula, logic }, countermodel),
    { world: countermodel.root, part: formula },
    { withTable: true },
  );
}
