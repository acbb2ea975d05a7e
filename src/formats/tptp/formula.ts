/**
 * The propositional part of TPTP's formulas. TPTP has no precedence among binary connectives. We take `&` and
 * `|` to bind tighter than the others, as provers do, and refuse the mixtures on which provers could differ.
 */
import {
  and,
  atom,
  FALSE,
  type Formula,
  iff,
  imp,
  not,
  or,
  TRUE,
  type UnaryKind,
  unary,
} from '../../formula/formula.js';
import { quoted } from '../../formula/user-text.js';
import { checkLimits } from '../../syntax/limits.js';
import type { OneModality } from '../../syntax/one-modality.js';
import { type Language, takeModality } from './modalities.js';
import type { TptpTokens } from './tokens.js';

type Connective = (left: Formula, right: Formula) => Formula;

const UNCHAINABLE = new Map<string, Connective>([
  ['=>', imp],
  ['<=', (left, right) => imp(right, left)],
  ['<=>', iff],
  ['<~>', (left, right) => not(iff(left, right))],
  ['~|', (left, right) => not(or(left, right))],
  ['~&', (left, right) => not(and(left, right))],
]);

/** What has been read so far inside one pair of brackets. */
interface Level {
  readonly prefixes: UnaryKind[];
  /** The chain of `&` or of `|` that the next operand extends. */
  chain?: { readonly sign: string; readonly formula: Formula };
  /** The left side of an unchainable connective. */
  before?: { readonly sign: string; readonly formula: Formula };
}

export function readTptpFormula(tokens: TptpTokens, language: Language, modality: OneModality): Formula {
  const outer: Level[] = [];
  let level: Level = { prefixes: [] };
  for (;;) {
    checkLimits({ size: 0, depth: Math.max(outer.length / 2, level.prefixes.length) }, tokens.mark());
    const prefix = tokens.accept('~') ? 'not' : takeModality(tokens, language, modality);
    if (prefix !== undefined) {
      level.prefixes.push(prefix);
    } else if (tokens.accept('(')) {
      outer.push(level);
      level = { prefixes: [] };
    } else {
      for (let whole = extend(level, readAtomic(tokens), tokens); whole; whole = extend(level, whole, tokens)) {
        checkLimits(whole, tokens.mark());
        if (outer.length === 0) return whole;
        tokens.expect(')');
        level = outer.pop() as Level;
      }
    }
  }
}

/** Adds an operand and the connective after it. If none follows, gives the level's whole formula. */
function extend(level: Level, operand: Formula, tokens: TptpTokens): Formula | undefined {
  let formula = operand;
  while (level.prefixes.length > 0) formula = unary(level.prefixes.pop() as UnaryKind, formula);
  if (level.chain) formula = (level.chain.sign === '&' ? and : or)(level.chain.formula, formula);
  checkLimits(formula, tokens.mark());
  const sign = tokens.current;
  const isChainable = sign === '&' || sign === '|';
  if (!isChainable && !UNCHAINABLE.has(sign)) {
    return level.before ? (UNCHAINABLE.get(level.before.sign) as Connective)(level.before.formula, formula) : formula;
  }
  const rival = [level.chain?.sign, level.before?.sign].find((earlier) => earlier && !mayMeet(earlier, sign));
  if (rival !== undefined) tokens.fail(`TPTP does not say how "${rival}" and "${sign}" group: add brackets`);
  level.chain = isChainable ? { sign, formula } : undefined;
  if (!isChainable) level.before = { sign, formula };
  tokens.take();
  return undefined;
}

function mayMeet(first: string, second: string): boolean {
  if (first === second) return !UNCHAINABLE.has(first);
  const isArrow = (sign: string): boolean => /[<>]/.test(sign);
  return isArrow(first) ? !UNCHAINABLE.has(second) : isArrow(second) && !UNCHAINABLE.has(first);
}

function readAtomic(tokens: TptpTokens): Formula {
  if (tokens.accept('$true')) return TRUE;
  if (tokens.accept('$false')) return FALSE;
  const word = tokens.current;
  if (word === '!' || word === '?' || word === '^') tokens.fail(`the quantifier "${word}" is not propositional`);
  if (/^[A-Z]/.test(word))
    tokens.fail(`${quoted(word)} is a variable in TPTP: atoms start in lower case or stand in quotes`);
  if (!/^[a-z'`]/.test(word)) tokens.failExpecting('a formula');
  const name = tokens.takeName();
  if (tokens.current === '(') tokens.fail(`the predicate ${quoted(name)} has arguments, which is not propositional`);
  if (tokens.current === '=' || tokens.current === '!=') tokens.fail('equality is not propositional');
  return atom(name);
}
