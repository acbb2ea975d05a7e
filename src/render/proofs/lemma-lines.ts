import type { LemmaProof } from '../../kernel/lemma-proof.js';
import type { ProofFormulas } from '../../kernel/proof-goal.js';
import type { Abbreviations } from '../../syntax/abbreviate.js';
import type { ProofLine } from './proof-line.js';
import type { ProofStyle } from './proof-style.js';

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
  const side = (clause: readonly number[], sign: number): string[] => [
    ...new Set(clause.filter((literal) => literal * sign > 0).map((literal) => texts[Math.abs(literal)])),
  ];
  const sequents = steps.map(([, clause]) => [side(clause, -1), side(clause, 1)]);
  const firsts = firstOfEach(sequents.map((sides) => JSON.stringify(sides.map((each) => each.toSorted()))));
  const isNeeded = steps.map((_, at) => at === firsts[steps.length - 1]);
  for (let at = steps.length - 1; at >= 0; at--)
    if (isNeeded[at]) for (const premise of steps[at][2]) isNeeded[firsts[premise]] = true;
  const numbers: number[] = [];
  const lines: ProofLine[] = [];
  for (const [at, [rule, , premises]] of steps.entries()) {
    numbers.push(lines.length + 1);
    if (!isNeeded[at]) continue;
    const content = sequents[at]
      .map((each) => each.join(style.comma))
      .join(` ${style.arrow} `)
      .trim();
    lines.push({
      number: numbers[at],
      content,
      rule,
      from: [...new Set(premises.map((premise) => numbers[firsts[premise]]))],
    });
  }
  return { lines, definitions };
}

/** For each key, where it first occurs. */
function firstOfEach(keys: readonly string[]): number[] {
  const firsts = new Map<string, number>();
  return keys.map((key, at) => firsts.get(key) ?? (firsts.set(key, at).get(key) as number));
}
