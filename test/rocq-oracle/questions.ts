import { countermodelTerm, proofTerm, treeTerm } from '../../src/render/rocq/terms.js';

function certificateTerm({ proof, countermodel }) {
  if (proof === undefined) return `ByCountermodel (${countermodelTerm(countermodel)})`;
  return `${proof.system === 'lemmas' ? 'ByLemmas' : 'ByLabels'} (${proofTerm(proof)})`;
}

/** A Rocq file that prints `true` or `false` for each sample. */
export const questionsFor = (samples) =>
  [
    'Require Import String List.',
    'From Birel Require Import Logic Certificate Certify Packed Unpack.',
    ...samples.map(
      ({ problem: { logic, formula }, certificate }) =>
        `Eval vm_compute in check ${logic.toUpperCase()} ${treeTerm(formula)} (${certificateTerm(certificate)}).`,
    ),
  ].join('\n');
