/** The modal operators of QMLTP's `qmf` and of NXF, which is TPTP's `tff` with such operators. */

import { quoted } from '../../formula/user-text.js';
import type { OneModality } from '../../syntax/one-modality.js';
import type { TptpTokens } from './tokens.js';

export const LANGUAGES = ['fof', 'qmf', 'tff'] as const;
export type Language = (typeof LANGUAGES)[number];

type Modality = 'box' | 'dia';

const LONG_NAMES = new Map<string, Modality>([
  ['$box', 'box'],
  ['$necessary', 'box'],
  ['$dia', 'dia'],
  ['$possible', 'dia'],
]);

/** Takes the modal operator in view, if there is one. */
export function takeModality(tokens: TptpTokens, language: Language, one: OneModality): Modality | undefined {
  const opener = tokens.current;
  if (!/^(#|\[|\{|<\.>|<$)/.test(opener)) return undefined;
  const home = opener[0] === '#' ? 'qmf' : 'tff';
  if (language !== home)
    tokens.fail(`${quoted(opener)} is not read in "${language}"; such modalities are for "${home}"`);
  const fail = tokens.failHere();
  const { kind, name } = home === 'qmf' ? takeQmf(tokens) : opener === '{' ? takeLong(tokens) : takeShort(tokens);
  one.use(name, fail);
  return kind;
}

interface Operator {
  readonly kind: Modality;
  readonly name: string;
}

/** `#box :` or `#box(a) :`. */
function takeQmf(tokens: TptpTokens): Operator {
  const kind = tokens.current.slice(1);
  if (kind !== 'box' && kind !== 'dia') tokens.failExpecting('"#box" or "#dia"');
  tokens.take();
  const name = takeBracketedName(tokens);
  tokens.expect(':');
  return { kind, name };
}

/** `{$box} @` or `{$box(#a)} @`. */
function takeLong(tokens: TptpTokens): Operator {
  tokens.take();
  const kind =
    LONG_NAMES.get(tokens.current) ??
    tokens.fail(`the operator ${quoted(tokens.current)} is none of ${[...LONG_NAMES.keys()].join(', ')}`);
  tokens.take();
  const name = takeBracketedName(tokens);
  tokens.expect('}');
  tokens.expect('@');
  return { kind, name };
}

/** `[.]`, `<.>`, `[#a]` or `<#a>`. */
function takeShort(tokens: TptpTokens): Operator {
  const opener = tokens.take();
  const kind = opener[0] === '[' ? 'box' : 'dia';
  if (opener.length > 1) {
    // The grammar has no `@` here, but TPTP's own definitions of the modal axioms do.
    tokens.accept('@');
    return { kind, name: '' };
  }
  if (tokens.current[0] !== '#') tokens.failExpecting('"[.]" or "<.>"');
  const name = tokens.take();
  tokens.expect(kind === 'box' ? ']' : '>');
  return { kind, name };
}

function takeBracketedName(tokens: TptpTokens): string {
  if (!tokens.accept('(')) return '';
  const name = tokens.current[0] === '#' ? tokens.take() : tokens.takeName();
  tokens.expect(')');
  return name;
}
