/** NXF's choice of a logic, such as `$modal == [$modalities == $modal_system_S4]`. */
import { conditionsOf, type Logic, logicWith } from '../../formula/logic.js';
import { quoted } from '../../formula/user-text.js';
import { systemNamed, systemWith } from '../classical-status.js';
import type { TptpTokens } from './tokens.js';

export interface NamedSystem {
  readonly name: string;
  /** Absent if it is outside the cube. */
  readonly system?: Logic;
}

const FAMILIES = ['$modal', '$alethic_modal'];
/** They are about terms and quantifiers, and so mean nothing here. */
const FIRST_ORDER_PROPERTIES = ['$domains', '$designation', '$terms', '$constants', '$quantification'];

export function readLogicStatement(tokens: TptpTokens): NamedSystem {
  if (!FAMILIES.includes(tokens.current)) tokens.fail(`the logic ${quoted(tokens.current)} is not read, only $modal`);
  const fail = tokens.failHere();
  tokens.take();
  tokens.expect('==');
  tokens.expect('[');
  let chosen: NamedSystem | undefined;
  do {
    const property = tokens.current;
    if (property !== '$modalities' && !FIRST_ORDER_PROPERTIES.includes(property))
      tokens.fail(`the property ${quoted(property)} is none of $modalities, ${FIRST_ORDER_PROPERTIES.join(', ')}`);
    if (property === '$modalities' && chosen !== undefined) tokens.fail('$modalities is set twice');
    tokens.take();
    tokens.expect('==');
    if (property === '$modalities') chosen = readModalities(tokens);
    else skipValues(tokens);
  } while (tokens.accept(','));
  tokens.expect(']');
  return chosen ?? fail('the logic does not set $modalities');
}

/** A value, or a list such as `[$constant, person == $varying]`. */
function skipValues(tokens: TptpTokens): void {
  const isList = tokens.accept('[');
  do {
    if (isList && /^[a-z']/.test(tokens.current)) {
      tokens.take();
      tokens.expect('==');
    }
    skipValue(tokens);
    // A type may be a defined one, such as `$i`.
    if (isList && tokens.accept('==')) skipValue(tokens);
  } while (isList && tokens.accept(','));
  if (isList) tokens.expect(']');
}

function skipValue(tokens: TptpTokens): void {
  if (tokens.current[0] !== '$') tokens.failExpecting('a value such as $constant');
  tokens.take();
}

/** A system, or a list of systems and axioms. */
function readModalities(tokens: TptpTokens): NamedSystem {
  const isList = tokens.accept('[');
  const names: string[] = [];
  const parts: (Logic | undefined)[] = [];
  do {
    if (/^[{[<]/.test(tokens.current))
      tokens.fail('several modalities, each with its logic: the logics of the cube have one');
    const [, kind, name = ''] = /^\$modal_(system|axiom)_(\w+)$/.exec(tokens.current) ?? [];
    if (kind === undefined) tokens.failExpecting('a system such as $modal_system_S4, or one of the axioms K D T B 4 5');
    names.push(name);
    parts.push((kind === 'axiom' ? systemWith(name) : undefined) ?? systemNamed(name));
    tokens.take();
  } while (isList && tokens.accept(','));
  if (isList) tokens.expect(']');
  const system = parts.every((part) => part !== undefined) ? logicWith(parts.flatMap(conditionsOf)) : undefined;
  return { name: names.join(' + '), system };
}
