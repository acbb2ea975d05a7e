/** A result, in the form in which the page shows it. */
import { explanationOf } from '../../decide/explanation.js';
import type { ResultLine } from '../../formats/result-line.js';
import type { Formula } from '../../formula/formula.js';
import { fold } from '../../formula/traverse.js';
import { readProofFormulas } from '../../kernel/proof-goal.js';
import { explainForcing } from '../../render/explain/explain-model.js';
import { Forcing } from '../../render/explain/forcing.js';
import { derivationNodes } from '../../render/proofs/derivation-tree.js';
import { labelledLegend } from '../../render/proofs/labelled-legend.js';
import { labelledLines } from '../../render/proofs/labelled-lines.js';
import { shortened } from '../../render/text-table.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import { printIn, printTop, UNICODE_NOTATION } from '../../syntax/print.js';
import { MOST } from '../limits.js';
import type { Answer, Part } from '../messages.js';

export function answerOf(result: ResultLine, formula: Formula): Answer {
  const { logic, countermodel, proof } = result;
  if (countermodel !== undefined) {
    const forcing = new Forcing({ formula, logic }, countermodel);
    const text = explainForcing(
      forcing,
      { world: countermodel.root, part: formula },
      { withTable: false, notation: UNICODE_NOTATION },
    );
    const isSmall = formula.size <= MOST.symbols && countermodel.worlds <= MOST.nodes;
    return { result, text, parts: isSmall ? partsOf(formula, forcing) : undefined };
  }
  if (proof === undefined) return { result };
  if (proof.system === 'lemmas' || proof.steps.length > MOST.proofLines)
    return { result, text: shortened(explanationOf(result) as string, MOST.textLength) };
  const formulas = readProofFormulas(formula, proof);
  const names = new Abbreviations(formulas.store, UNICODE_NOTATION);
  const nodes = derivationNodes(proof, formulas);
  const lines = labelledLines(nodes[0], names);
  return { result, proof: { lines, definitions: definitionsOf(names), legend: labelledLegend(nodes) } };
}

export function definitionsOf(names: Abbreviations): string[] {
  return names
    .definitions()
    .slice(0, MOST.nodes)
    .map(([name, meaning]) => `${name} = ${meaning}`);
}

/** No printed atom has this character. */
const HOLE = '\0';

function partsOf(formula: Formula, forcing: Forcing): Part {
  return fold<Part>(formula, (node, operands) => ({
    text: printIn(UNICODE_NOTATION, node),
    pieces: printTop(UNICODE_NOTATION, node, [HOLE, HOLE])
      .split(HOLE)
      .flatMap((text, at) => (at < operands.length ? [text, operands[at]] : [text])),
    forcedAt: forcing.where(node),
  }));
}
