import type { Abbreviations } from '../../formula/abbreviate.js';
import type { LemmaProof } from '../../kernel/lemma-proof.js';
import type { ProofFormulas } from '../../kernel/proof-goal.js';
import type { ProofLine, ProofStyle } from './proof-line.js';

/** Longer terms get a name. */
const LONGEST_TERM = 80;

/** Each clause as a sequent: wherever everything on the left holds, something on the right does. */
export function lemmaLines(
  { terms, steps }: LemmaProof,
  { idOf }: ProofFormulas,
  names: Abbreviations,
  style: ProofStyle,
): { lines: ProofLine[]; definitions: [string, string][] } {
  const isUsed = new Set(steps.flatMap(([, clause]) => clause.map(Math.abs)));
  for (let variable = terms.length; variable > 0; variable--) {
    const [kind, ...operands] = terms[variable - 1];
    if (isUsed.has(variable) && kind !== 'formula') for (const literal of operands) isUsed.add(Math.abs(literal));
  }
  const texts = [''];
  const definitions: [string, string][] = [];
  const printLiteral = (literal: number): string =>
    literal > 0 ? texts[literal] : style.applied('not', texts[-literal]);
  for (const [kind, ...operands] of terms) {
    if (!isUsed.has(texts.length) || kind === 'formula') {
      texts.push(isUsed.has(texts.length) ? names.print(idOf(operands[0])) : '');
      continue;
    }
    const text = style.applied(kind, operands.map(printLiteral).join(style.comma));
    if (text.length > LONGEST_TERM) definitions.push([style.applied('term', `${definitions.length + 1}`), text]);
    texts.push(text.length > LONGEST_TERM ? definitions[definitions.length - 1][0] : text);
  }
  const side = (clause: readonly number[], sign: number): string =>
    clause
      .filter((literal) => literal * sign > 0)
      .map((literal) => texts[Math.abs(literal)])
      .join(style.comma);
  const lines = steps.map(([rule, clause, premises], index) => ({
    number: index + 1,
    depth: 0,
    content: `${side(clause, -1)} ${style.arrow} ${side(clause, 1)}`.trim(),
    rule,
    from: premises.map((premise) => premise + 1),
  }));
  return { lines, definitions };
}
