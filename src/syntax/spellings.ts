/** The ways in which connectives and atoms may be written. */
import type { BinaryKind, UnaryKind } from '../formula/formula.js';

type Punctuation = 'open' | 'close' | 'comma' | 'turnstile' | 'stop' | 'space';
export type Meaning = UnaryKind | BinaryKind | 'true' | 'false' | Punctuation;

const SPELLINGS: Record<Meaning, string> = {
  not: '~ ¬ ∼ - − \\neg \\lnot \\sim \\NOT',
  box: '[] box □ ◻ ☐ ⬜ \\Box \\square \\BOX \\wbox',
  dia: '<> dia ◇ ◊ ⋄ ♢ ⬦ \\Diamond \\diamond \\lozenge \\diamondsuit \\DIA \\wdia',
  and: '& && /\\ ∧ ⋏ \\land \\wedge \\& \\AND \\cand',
  or: '| || \\/ ∨ ⋎ \\lor \\vee \\OR',
  imp:
    '-> => --> ==> → ⊃ ⇒ ⟶ ⟹ ➝ ⭢ 🡒 ' +
    '\\supset \\to \\rightarrow \\Rightarrow \\longrightarrow \\Longrightarrow \\implies \\IMP',
  iff:
    '<-> <=> <--> <==> ↔ ⇔ ≡ ⟷ ⟺ ⭤ 🡘 ' +
    '\\leftrightarrow \\Leftrightarrow \\longleftrightarrow \\Longleftrightarrow \\iff \\equiv',
  // Spreadsheets rewrite the two constants in capitals.
  true: 'true True TRUE ⊤ ⟙ \\top \\TOP',
  false: 'false False FALSE ⊥ ⟂ ⟘ _|_ \\bot \\perp \\BOT',
  open: '( { [',
  close: ') } ]',
  comma: ',',
  turnstile: '|- |= ||- ⊢ ⊨ ⊧ ⊩ \\Vdash \\vdash \\models \\vDash \\SEQ',
  stop: '. \\\\',
  space:
    '$ \\( \\) \\[ \\] \\, \\; \\: \\! \\quad \\qquad \\left \\right \\big \\Big \\bigg \\Bigg \\bigl \\bigr \\Bigl ' +
    '\\Bigr \\biggl \\biggr \\Biggl \\Biggr \\displaystyle \\mathit \\mathrm \\mathsf \\mathord \\mathbin ' +
    '\\mathrel \\mathop \\mathopen \\mathclose \\mathpunct \\mathinner \\ensuremath \\fm \\nonumber \\notag',
};

/** What these mean in every text. No name may be added: a stored formula may have it as an atom. */
export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  (Object.keys(SPELLINGS) as Meaning[]).flatMap((meaning) =>
    SPELLINGS[meaning].split(' ').map((spelling) => [spelling, meaning] as const),
  ),
);

const WORD_SPELLINGS = {
  not: 'not',
  box: 'box',
  dia: 'dia diam diamond',
  and: 'and',
  or: 'or',
  imp: 'implies',
  iff: 'iff',
  true: 'top verum',
  false: 'bot bottom falsum',
} as const;

/** Under the notation `plain` these are atoms. Otherwise each is read as `not`, `Not` and `NOT`. */
export const WORDS: ReadonlyMap<string, keyof typeof WORD_SPELLINGS> = new Map(
  (Object.keys(WORD_SPELLINGS) as (keyof typeof WORD_SPELLINGS)[]).flatMap((meaning) =>
    WORD_SPELLINGS[meaning]
      .split(' ')
      .flatMap((word) => [word, word[0].toUpperCase() + word.slice(1), word.toUpperCase()])
      .map((word) => [word, meaning] as const),
  ),
);

export const MEANINGS_WITH_WORDS: ReadonlyMap<string, Meaning> = new Map([...MEANINGS, ...WORDS]);

export function isPrefix(meaning: string): meaning is UnaryKind {
  return meaning === 'not' || meaning === 'box' || meaning === 'dia';
}

export function startsOperand(meaning: string): boolean {
  return isPrefix(meaning) || meaning === 'open' || (meaning !== 'close' && endsOperand(meaning));
}

export function endsOperand(meaning: string): boolean {
  return meaning === 'atom' || meaning === 'close' || meaning === 'true' || meaning === 'false';
}

/** An atom with any name. The group is a JSON string. */
export const QUOTED_ATOM = /atom("[^"\\]*(?:\\.[^"\\]*)*")/;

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
