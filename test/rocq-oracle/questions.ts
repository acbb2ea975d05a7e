import { fold } from '../../src/formula/traverse.js';
import { countermodelTerm, proofTerm } from '../../src/render/rocq/terms.js';
import { rocqString } from '../../src/render/rocq/text.js';

const CONSTRUCTORS = {
  atom: 'TAtom',
  false: 'TBot',
  true: 'TTop',
  not: 'TNot',
  box: 'TBox',
  dia: 'TDia',
  and: 'TAnd',
  or: 'TOr',
  imp: 'TImp',
  iff: 'TIff',
};

/** A `tree`. */
export function treeTerm(formula) {
  return fold(formula, (node, operands) => {
    const parts = node.kind === 'atom' ? [`${rocqString(node.name)}%string`] : operands;
    return parts.length === 0 ? CONSTRUCTORS[node.kind] : `(${CONSTRUCTORS[node.kind]} ${parts.join(' ')})`;
  });
}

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
