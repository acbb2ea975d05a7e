/** A sample is a problem with a certificate. A forged one differs from a genuine one in one place. */
import { relabelled } from '../../src/engines/relabelled.js';
import { conditionsOf, LOGICS, requires } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { formulaIn } from '../../src/formula/stored-formula.js';
import { addTable, tableOf } from '../../src/formula/table.js';
import { withChangedRow } from '../../src/fuzz/oracles/forged-proofs.js';
import { MODEL_FORGERIES } from './forge-model.js';
import { LABELLED_FORGERIES, LEMMA_FORGERIES } from './forge-proof.js';

export const kindOf = ({ certificate: { proof } }) =>
  proof === undefined ? 'countermodels' : proof.system === 'lemmas' ? 'lemma proofs' : 'labelled proofs';

/** Mostly one that lacks a single condition, as the certificate then fails for that reason alone, if at all. */
function otherLogic(logic, random) {
  const lacked = (other) => conditionsOf(logic).filter((condition) => !requires(other, condition));
  const others = LOGICS.filter((other) => other !== logic);
  const condition = conditionsOf(logic).length > 0 && random.pick(conditionsOf(logic));
  const near = others.filter((other) => `${lacked(other)}` === condition);
  return random.pick(near.length > 0 && random.chance(0.7) ? near : others);
}

function inOtherLogic({ problem, certificate }, random) {
  const logic = otherLogic(problem.logic, random);
  const isRenamed = certificate.proof !== undefined && random.chance(0.95);
  return {
    problem: { ...problem, logic },
    certificate: isRenamed ? { ...certificate, proof: relabelled(certificate.proof, logic) } : certificate,
  };
}

function tableFor(formula) {
  const store = new FormulaStore();
  const goal = store.add(formula);
  return { formulas: tableOf(store), goal };
}

/** A proof's table mostly changes with the formula, so that its steps are put to the test. */
function ofOtherFormula({ problem, certificate }, random) {
  const { proof } = certificate;
  const table = proof ?? tableFor(problem.formula);
  const formulas = withChangedRow(table.formulas, random);
  const store = new FormulaStore();
  const formula = formulaIn(store, addTable(store, formulas)[table.goal]);
  const isRenamed = proof !== undefined && random.chance(0.95);
  return {
    problem: { ...problem, formula },
    certificate: isRenamed ? { ...certificate, proof: { ...proof, formulas } } : certificate,
  };
}

function withOtherCertificate({ problem, certificate }, random) {
  const { proof, countermodel } = certificate;
  const change =
    proof === undefined
      ? { countermodel: random.pick(MODEL_FORGERIES)(countermodel, random, problem.formula) }
      : { proof: random.pick(proof.system === 'lemmas' ? LEMMA_FORGERIES : LABELLED_FORGERIES)(proof, random) };
  return { problem, certificate: { ...certificate, ...change } };
}

export function forged(sample, random) {
  const forge = random.weighted([
    [3, inOtherLogic],
    [1, ofOtherFormula],
    [6, withOtherCertificate],
  ]);
  const forgery = forge(sample, random);
  return JSON.stringify(forgery) === JSON.stringify(sample) ? forged(sample, random) : forgery;
}
