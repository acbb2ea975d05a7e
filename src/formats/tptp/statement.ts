/** One statement, such as `fof(name, role, formula).` */
import type { Formula } from '../../formula/formula.js';
import type { Place } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';
import type { OneModality } from '../../syntax/one-modality.js';
import { readTptpFormula } from './formula.js';
import { type NamedSystem, readLogicStatement } from './logic-statement.js';
import { LANGUAGES, type Language } from './modalities.js';
import type { TptpTokens } from './tokens.js';

const PREMISE_ROLES = ['axiom', 'hypothesis', 'definition', 'assumption', 'lemma', 'theorem', 'corollary'];

type Content =
  /** What is global holds at every world, and what is local at the one in question. */
  | { readonly role: 'premise' | 'conjecture'; readonly formula: Formula; readonly isGlobal: boolean }
  | { readonly role: 'logic'; readonly logic: NamedSystem }
  | { readonly role: 'type' };

export type Statement = Content & { readonly name: string; readonly place: () => Place };

export function readStatement(tokens: TptpTokens, modality: OneModality): Statement {
  if (tokens.current === 'tpi') tokens.fail('"tpi" sets up several modalities, and is not read');
  if (/^(cnf|thf|tcf)$/.test(tokens.current))
    tokens.fail(`"${tokens.current}" is not read, only "fof", "qmf" and "tff"`);
  const place = tokens.mark();
  const language = LANGUAGES.find((word) => tokens.accept(word)) ?? tokens.failExpecting('"fof", "qmf" or "tff"');
  tokens.expect('(');
  const name = tokens.takeName();
  tokens.expect(',');
  const content = readContent(tokens, language, modality);
  if (tokens.accept(',')) skipAnnotations(tokens);
  tokens.expect(')');
  tokens.expect('.');
  return { name, place, ...content };
}

function readContent(tokens: TptpTokens, language: Language, modality: OneModality): Content {
  const role = tokens.current;
  if (role === 'negated_conjecture') {
    tokens.fail('the role "negated_conjecture" is refused: refuting the negation proves a formula only classically');
  }
  const roles = ['conjecture', ...PREMISE_ROLES, ...(language === 'tff' ? ['logic', 'type'] : [])];
  if (!roles.includes(role)) tokens.fail(`the role ${quoted(role)} is none of ${roles.join(', ')}`);
  tokens.take();
  let isGlobal = language === 'tff' && role !== 'hypothesis' && role !== 'conjecture';
  if (language === 'tff' && role !== 'logic' && role !== 'type' && tokens.accept('-')) {
    if (!/^\$?(local|global)$/.test(tokens.current)) tokens.failExpecting('"local" or "global"');
    isGlobal = tokens.take().endsWith('global');
  }
  tokens.expect(',');
  if (role === 'type') return tokens.perhapsBracketed(() => readType(tokens));
  if (role === 'logic') return { role, logic: readLogicStatement(tokens) };
  const formula = readTptpFormula(tokens, language, modality);
  return { role: role === 'conjecture' ? role : 'premise', formula, isGlobal };
}

/** `p: $o`. */
function readType(tokens: TptpTokens): Content {
  const name = tokens.takeName();
  tokens.expect(':');
  const refuse = (): never => tokens.fail(`the type of ${quoted(name)} is not $o, so it is not propositional`);
  const isFunction = (): boolean => tokens.current === '>' || tokens.current === '*';
  tokens.perhapsBracketed(() => {
    if (!(tokens.accept('$o') || tokens.accept('$oType')) || isFunction()) refuse();
  });
  return isFunction() ? refuse() : { role: 'type' };
}

function skipAnnotations(tokens: TptpTokens): void {
  for (let depth = 0; tokens.current !== '' && (depth > 0 || tokens.current !== ')'); ) {
    const token = tokens.take();
    depth += Number(token === '(') - Number(token === ')');
  }
}
