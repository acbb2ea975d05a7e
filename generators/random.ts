import {
  atom,
  type BinaryKind,
  binary,
  FALSE,
  type Formula,
  TRUE,
  type UnaryKind,
  unary,
} from '../src/formula/formula.js';
import type { Random } from '../src/support/random.js';
import type { Parameters, Weights } from './generator.js';

/** Without v, which some syntaxes use for disjunction. */
const LETTERS = 'abcdefghijklmnopqrstu';

const nameOf = (number: number): string => LETTERS[number] ?? `p${number}`;

export function atomNumber(number: number): Formula {
  return atom(nameOf(number));
}

export function atomNames(count: number): string[] {
  return Array.from({ length: count }, (_, number) => nameOf(number));
}

export function randomAtom(random: Random, { atoms }: Pick<Parameters, 'atoms'>): Formula {
  return atomNumber(random.below(atoms));
}

type Connective = UnaryKind | BinaryKind;

const isUnary = (kind: Connective): kind is UnaryKind => kind === 'not' || kind === 'box' || kind === 'dia';

type Choices = readonly (readonly [weight: number, kind: Connective])[];

const knownChoices = new WeakMap<Weights, Record<'modal' | 'plain', Choices>>();

function connectivesFor(weights: Weights): Record<'modal' | 'plain', Choices> {
  const choices = (...kinds: Connective[]): Choices =>
    kinds.filter((kind) => weights[kind] > 0).map((kind) => [weights[kind], kind]);
  const known = knownChoices.get(weights) ?? {
    modal: choices('not', 'box', 'dia', 'and', 'or', 'imp', 'iff'),
    plain: choices('not', 'and', 'or', 'imp', 'iff'),
  };
  knownChoices.set(weights, known);
  return known;
}

/** Has exactly `size` symbols, unless the weights leave no connective that fits. */
export function randomFormula(random: Random, parameters: Parameters, size: number = parameters.size): Formula {
  const { modal, plain } = connectivesFor(parameters.weights);

  // Draws the symbols in prefix order, and then assembles them from the end: no depth can overflow the stack.
  const symbols: (Connective | Formula)[] = [];
  for (const holes = [[size, parameters.modalDepth ?? Infinity]]; holes.length > 0; ) {
    const [room, modalRoom] = holes.pop() as number[];
    const allowed = modalRoom > 0 ? modal : plain;
    const fitting = room > 2 ? allowed : allowed.filter(([, kind]) => room === 2 && isUnary(kind));
    if (fitting.length === 0) {
      symbols.push(randomLeaf(random, parameters));
      continue;
    }
    const kind = random.weighted(fitting);
    symbols.push(kind);
    const left = isUnary(kind) ? room - 1 : random.between(1, room - 2);
    if (!isUnary(kind)) holes.push([room - 1 - left, modalRoom]);
    holes.push([left, kind === 'box' || kind === 'dia' ? modalRoom - 1 : modalRoom]);
  }
  const built: Formula[] = [];
  for (const symbol of symbols.reverse()) {
    if (typeof symbol !== 'string') built.push(symbol);
    else if (isUnary(symbol)) built.push(unary(symbol, built.pop() as Formula));
    else built.push(binary(symbol, built.pop() as Formula, built.pop() as Formula));
  }
  return built[0];
}

function randomLeaf(random: Random, parameters: Parameters): Formula {
  const { weights } = parameters;
  const constant = random.weighted([
    [weights.atom, undefined],
    [weights.false, FALSE],
    [weights.true, TRUE],
  ]);
  return constant ?? randomAtom(random, parameters);
}

/** A formula of 1 to `most` symbols. */
export function smallFormula(random: Random, parameters: Parameters, most: number): Formula {
  return randomFormula(random, parameters, random.between(1, Math.max(1, Math.floor(most))));
}
