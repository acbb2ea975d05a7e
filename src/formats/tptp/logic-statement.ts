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
  return tokens.perhapsBracketed(() => {
    if (!FAMILIES.includes(tokens.current)) tokens.fail(`the logic ${quoted(tokens.current)} is not read, only $modal`);
    const fail = tokens.failHere();
    tokens.take();
    tokens.expect('==');
    const [chosen, second] = readList(tokens, () => readProperty(tokens)).filter((each) => each !== undefined);
    if (second !== undefined) fail('$modalities is set twice');
    return chosen ?? fail('the logic does not set $modalities');
  });
}

/** One item, or several in square brackets. */
function readList<T>(tokens: TptpTokens, readItem: () => T): T[] {
  return tokens.perhapsBracketed(() => {
    if (!tokens.accept('[')) return [readItem()];
    const items: T[] = [];
    do items.push(tokens.perhapsBracketed(readItem));
    while (tokens.accept(','));
    tokens.expect(']');
    return items;
  });
}

/** Gives the system, if the property is `$modalities`. */
function readProperty(tokens: TptpTokens): NamedSystem | undefined {
  const property = tokens.current;
  if (property !== '$modalities' && !FIRST_ORDER_PROPERTIES.includes(property))
    tokens.fail(`the property ${quoted(property)} is none of $modalities, ${FIRST_ORDER_PROPERTIES.join(', ')}`);
  tokens.take();
  tokens.expect('==');
  if (property === '$modalities') return readModalities(tokens);
  readList(tokens, () => skipSetting(tokens));
  return undefined;
}

/** A value such as `$constant`, or the values for one type, as in `person == $varying` and `$i == [$constant]`. */
function skipSetting(tokens: TptpTokens): void {
  if (/^[a-z'`]/.test(tokens.current)) tokens.takeName();
  else skipValue(tokens);
  if (tokens.accept('==')) readList(tokens, () => skipValue(tokens));
}

function skipValue(tokens: TptpTokens): void {
  if (tokens.current[0] !== '$') tokens.failExpecting('a value such as $constant');
  tokens.take();
}

/** A system, or a list of systems and axioms. */
function readModalities(tokens: TptpTokens): NamedSystem {
  const parts = readList(tokens, (): NamedSystem => {
    if (/^[{[<]/.test(tokens.current))
      tokens.fail('several modalities, each with its logic: the logics of the cube have one');
    const [, kind, name = ''] = /^\$modal_(system|axiom)_(\w+)$/.exec(tokens.current) ?? [];
    if (kind === undefined) tokens.failExpecting('a system such as $modal_system_S4, or one of the axioms K D T B 4 5');
    tokens.take();
    return { name, system: (kind === 'axiom' ? systemWith(name) : undefined) ?? systemNamed(name) };
  });
  const systems = parts.map(({ system }) => system);
  const system = systems.every((each) => each !== undefined) ? logicWith(systems.flatMap(conditionsOf)) : undefined;
  return { name: parts.map(({ name }) => name).join(' + '), system };
}
