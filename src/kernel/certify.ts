/** The only source of `valid` and `invalid`: an engine's certificate becomes a verdict by passing through here. */
import type { Problem } from '../formula/logic.js';
import { UNLIMITED } from './checkpoint.js';
import { type Countermodel, checkCountermodel } from './countermodel.js';
import { checkLabelledProof, type LabelledProof } from './labelled-proof.js';
import { checkLemmaProof, type LemmaProof } from './lemma-proof.js';
import { Rejection } from './rejection.js';

export type Proof = LemmaProof | LabelledProof;

export type Certificate =
  | { readonly verdict: 'valid'; readonly proof: Proof }
  | { readonly verdict: 'invalid'; readonly countermodel: Countermodel };

declare const checkedByKernel: unique symbol;

/** A certificate that the kernel has accepted. No other module can make a value of this type. */
export type Certified = Certificate & { readonly [checkedByKernel]: true };

/** Throws a `Rejection` unless the certificate settles the problem. */
export function certify(problem: Problem, certificate: Certificate, checkpoint = UNLIMITED): Certified {
  if (certificate.verdict === 'invalid') checkCountermodel(problem, certificate.countermodel, checkpoint);
  else if (certificate.proof.system === 'lemmas') checkLemmaProof(problem, certificate.proof, checkpoint);
  else checkLabelledProof(problem, certificate.proof, checkpoint);
  return certificate as Certified;
}

/** Why the kernel rejects the certificate; `undefined` if it does not. */
export function objectionTo(problem: Problem, certificate: Certificate): string | undefined {
  try {
    certify(problem, certificate);
    return undefined;
  } catch (error) {
    if (error instanceof Rejection) return error.message;
    throw error;
  }
}
