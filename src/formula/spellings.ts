/** The ways in which connectives and atoms may be written. */
import type { BinaryKind, UnaryKind } from './formula.js';

type Punctuation = 'open' | 'close' | 'comma' | 'turnstile' | 'stop' | 'space';
export type Meaning = UnaryKind | BinaryKind | 'true' | 'false' | Punctuation;

const SPELLINGS: Record<Meaning, string> = {
  not: '~ ¬ ∼ \\neg \\lnot \\sim \\NOT',
  box: '[] box □ ◻ ☐ ⬜ \\Box \\square \\BOX \\wbox',
  dia: '<> dia ◇ ◊ ⋄ ♢ ⬦ \\Diamond \\diamond \\lozenge \\diamondsuit \\DIA \\wdia',
  and: '& && /\\ ∧ \\land \\wedge \\& \\AND \\cand',
  or: '| || \\/ ∨ \\lor \\vee \\OR',
  imp: '-> => → ⊃ ⇒ ⟶ ⟹ \\supset \\to \\rightarrow \\Rightarrow \\longrightarrow \\Longrightarrow \\implies \\IMP',
  iff: '<-> <=> ↔ ⇔ ≡ ⟷ ⟺ \\leftrightarrow \\Leftrightarrow \\longleftrightarrow \\Longleftrightarrow \\iff \\equiv',
  // Spreadsheets rewrite the two constants in capitals.
  true: 'true True TRUE ⊤ \\top \\TOP',
  false: 'false False FALSE ⊥ \\bot \\perp \\BOT',
  open: '( { [',
  close: ') } ]',
  comma: ',',
  turnstile: '|- |= ⊢ ⊨ \\vdash \\models \\vDash \\SEQ',
  stop: '. \\\\',
  space:
    '$ \\( \\) \\[ \\] \\, \\; \\: \\! \\quad \\qquad \\left \\right \\big \\Big \\bigg \\Bigg \\bigl \\bigr \\Bigl ' +
    '\\Bigr \\biggl \\biggr \\Biggl \\Biggr \\displaystyle \\mathit \\mathrm \\mathsf \\mathord \\mathbin ' +
    '\\mathrel \\mathop \\mathopen \\mathclose \\mathpunct \\mathinner \\ensuremath \\fm',
};

export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  (Object.keys(SPELLINGS) as Meaning[]).flatMap((meaning) =>
    SPELLINGS[meaning].split(' ').map((spelling) => [spelling, meaning] as const),
  ),
);

/** LaTeX's commands for Greek letters, without the backslash. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  (
    'alpha:α beta:β gamma:γ delta:δ varepsilon:ε epsilon:ϵ zeta:ζ eta:η theta:θ vartheta:ϑ iota:ι kappa:κ lambda:λ ' +
    'mu:μ nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ varphi:φ phi:ϕ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ ' +
    'Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

let unicodeName: RegExp | undefined;

/** A letter or `_`, then letters, digits, `_` and primes. */
export function isName(text: string): boolean {
  if (/^[A-Za-z_][\w']*$/.test(text)) return true;
  // Compiled on first use, because Unicode classes cost a millisecond of start-up time.
  unicodeName ??= /^[\p{L}_][\p{L}\p{M}\p{N}_']*$/u;
  return unicodeName.test(text);
}
