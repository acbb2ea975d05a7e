/** Why a world of a model forces a formula or does not, as an indented argument, and where each subformula holds. */
import type { Formula } from '../../formula/formula.js';
import { operandsOf } from '../../formula/traverse.js';
import { type Notation, OUR_NOTATION } from '../../syntax/print.js';
import { textTable } from '../text-table.js';
import type { Forcing } from './forcing.js';
import { PartNames } from './part-names.js';
import { type Claim, listed, Reasons } from './reasons.js';

const MOST_SENTENCES = 60;
const MOST_ROWS = 60;

interface Sentence {
  readonly claim: Claim;
  readonly depth: number;
  readonly support: Sentence[];
}

export function explainForcing(
  forcing: Forcing,
  claim: Claim,
  { withTable, notation = OUR_NOTATION }: { readonly withTable: boolean; readonly notation?: Notation },
): string {
  const names = new PartNames((part) => forcing.idOf(part), notation);
  const print = (part: Formula): string => names.print(part);
  const paragraphs = [argumentFor(claim, forcing, print).join('\n')];
  if (withTable) paragraphs.push(tableOf(claim.part, forcing, print));
  const definitions = names.definitions().map((line) => `  ${line}`);
  return [...paragraphs, ...(definitions.length > 0 ? [definitions.join('\n')] : [])].join('\n\n');
}

/** Each claim is argued once. Breadth first, so that a long argument loses its details and keeps its outline. */
function argumentFor(claim: Claim, forcing: Forcing, print: (part: Formula) => string): string[] {
  const reasons = new Reasons(forcing, print);
  const unnamed = new Reasons(forcing, () => '');
  const sentences: Sentence[] = [{ claim, depth: 1, support: [] }];
  const argued = new Set<string>();
  let isCut = false;
  for (const { claim: own, depth, support } of sentences) {
    for (const used of unnamed.reasonFor(own)?.uses ?? []) {
      const key = `${used.world} ${forcing.idOf(used.part)}`;
      if (used.part.depth === 0 || argued.has(key)) continue;
      isCut ||= sentences.length === MOST_SENTENCES;
      if (isCut) break;
      argued.add(key);
      support.push({ claim: used, depth: depth + 1, support: [] });
      sentences.push(support[support.length - 1]);
    }
  }
  const lines: string[] = [];
  for (const pending = [sentences[0]]; pending.length > 0; ) {
    const { claim: own, depth, support } = pending.pop() as Sentence;
    const statement = reasons.statement(own);
    const reason = reasons.reasonFor(own);
    lines.push(`${'  '.repeat(depth)}${statement}${reason ? `, since ${reason.text}` : ''}`);
    pending.push(...support.toReversed());
  }
  return isCut ? [...lines, '  The reasons for smaller subformulas are left out.'] : lines;
}

/** From the whole formula down. */
function tableOf(formula: Formula, forcing: Forcing, print: (part: Formula) => string): string {
  const parts = new Map([[forcing.idOf(formula), formula]]);
  for (const part of parts.values()) {
    if (parts.size > MOST_ROWS) break;
    for (const operand of operandsOf(part))
      if (operand.kind !== 'true' && operand.kind !== 'false' && !parts.has(forcing.idOf(operand)))
        parts.set(forcing.idOf(operand), operand);
  }
  const rows = [...parts.values()].slice(0, MOST_ROWS).map((part) => [print(part), listed(forcing.where(part)) || '-']);
  const rest = parts.size > MOST_ROWS ? '\n  Smaller subformulas are left out.' : '';
  return textTable([['subformula', 'forced at'], ...rows], '  ') + rest;
}
