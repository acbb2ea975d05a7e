/** Tells a certificate that is too large for the kernel, which is a spent budget, from one that is wrong. */
import type { Problem } from '../formula/logic.js';
import { FormulaStore } from '../formula/store.js';
import type { Certificate } from '../kernel/certify.js';
import { checkWorlds } from '../kernel/countermodel.js';
import { Rejection } from '../kernel/rejection.js';

/** Proofs have no limit of their own, but the kernel's store and JavaScript's sets and maps hold 2²⁴ entries. */
const FULL_TABLE = /^(Set|Map) maximum size exceeded|^the formula store is full/;

/** The limit that the certificate is over, if that is why the kernel threw `error`. */
export function limitBehind(error: unknown, { formula }: Problem, certificate: Certificate): string | undefined {
  if (error instanceof RangeError) return FULL_TABLE.test(error.message) ? error.message : undefined;
  if (!(error instanceof Rejection) || certificate.verdict !== 'invalid') return undefined;
  const { worlds } = certificate.countermodel;
  if (!Number.isInteger(worlds) || worlds < 1) return undefined;
  const store = new FormulaStore();
  store.add(formula);
  try {
    // Of bare worlds, the kernel can object to nothing but their number.
    checkWorlds({ worlds, root: 0, le: [], r: [], valuation: {} }, store.size);
    return undefined;
  } catch (objection) {
    if (objection instanceof Rejection) return objection.message;
    throw objection;
  }
}
