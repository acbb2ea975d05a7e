/** The making of one layer, or of all layers of one phase from some round on: its state, and the sentences so far. */
import type { Colours } from './colours.js';
import { type Label, Layer, TopLayer } from './layer.js';
import { type EndlessProof, type Law, type Name, type Round, STEP_VARIABLES } from './proof.js';
import { Saturation } from './saturation.js';
import { all, and, call, define, equal, implies, int, not, or, type Pair, same, type Term, termOfLaw } from './smt.js';

export type Item =
  | { readonly about: string; readonly definitions: readonly string[] }
  | { readonly about: string; readonly name: string; readonly height: number; readonly sentence: Term };

/** The layer with this phase and round, as the laws have it. */
function lawful(colour: 'colour' | 'seedColour', sees: 'sees' | 'seedSees', at: Pair): Layer {
  const layer: Layer = new Layer(
    (x) => call(colour, at, x),
    (x, y) => and(layer.has(x), layer.has(y), call(sees, at, x, y)),
  );
  return layer;
}
export const seedAt = (at: Pair): Layer => lawful('seedColour', 'seedSees', at);
export const layerAt = (at: Pair): Layer => lawful('colour', 'sees', at);
export const futureAt =
  (at: Pair): TopLayer['isFuture'] =>
  (y, seed, x) =>
    and(layerAt(at).has(y), call('future', at, y, seed, x));

export class LayerMaking {
  readonly items: Item[] = [];
  readonly phase: number;
  readonly round: number;
  /** The layer's phase and round. */
  readonly here: Pair;
  readonly saturation: Saturation;
  readonly isReflexive: boolean;
  /** The top layer after the last step. Before the first, it is empty. */
  G = new TopLayer(
    () => '0',
    () => 'false',
    () => 'false',
    () => 'false',
  );
  readonly #isPeriodic: boolean;
  #born = 0;

  constructor(
    readonly proof: EndlessProof,
    readonly colours: Colours,
    readonly height: number,
  ) {
    this.phase = height % proof.period;
    this.round = Math.floor(height / proof.period);
    this.#isPeriodic = height >= proof.scripts.length - proof.period;
    this.here = [int(this.phase), this.roundOf('n-0')];
    this.saturation = new Saturation(colours);
    this.isReflexive = proof.logic === 'is4';
  }

  claim(name: string, about: string, claim: Term): void {
    const { period } = this.proof;
    const layers = `layer ${period === 1 ? '' : period}n${this.phase === 0 ? '' : ` + ${this.phase}`}, for n ≥ ${this.round}`;
    const sentence = this.#isPeriodic ? implies(call('>=', 'n', int(this.round)), claim) : claim;
    this.items.push({
      name: `${name}, in ${this.#isPeriodic ? layers : `layer ${this.height}`}`,
      height: this.height,
      about,
      sentence,
    });
  }

  /** Gives a name to each part of the state that has changed, so that later terms stay short. */
  become(about: string, G: TopLayer): void {
    const [x, y, seed]: Pair[] = [
      ['k', 'b'],
      ['l', 'c'],
      ['q', 'm'],
    ];
    const definitions: string[] = [];
    const named = (
      part: 'colour' | 'sees' | 'isFuture' | 'hasPast',
      ...variables: Pair[]
    ): ((...at: Pair[]) => Term) => {
      const term: (...at: Pair[]) => Term = G[part];
      if (term === this.G[part]) return term;
      const name = `${part}.${this.height}.${this.items.length}`;
      definitions.push(define(name, variables.flat(), part === 'colour' ? 'Int' : 'Bool', term(...variables)));
      return (...at) => call(name, ...at);
    };
    this.G = new TopLayer(named('colour', x), named('sees', x, y), named('isFuture', x, seed, y), named('hasPast', x));
    this.items.push({ about, definitions });
  }

  agrees(name: string, about: string, lawful: Layer): void {
    const G = this.G;
    this.claim(
      name,
      about,
      all('x y', (x, y) => and(equal(G.colour(x), lawful.colour(x)), equal(G.sees(x, y), lawful.sees(x, y)))),
    );
  }

  stepLaw(about: string, law: Law, leaf: (value: number) => Term, was: Layer): (x: Label) => Term {
    const name = `law.${this.height}.${this.items.length}`;
    this.items.push({
      about,
      definitions: [define(name, STEP_VARIABLES, 'Int', termOfLaw(law, STEP_VARIABLES, leaf))],
    });
    return (x) => call(name, was.colour(x), this.here[1], x);
  }

  label([kind, birth]: Name): Label {
    return [int(kind), this.roundOf(birth)];
  }

  /** No label below has this name, since each has the phase and the round of the layer in which it was born. */
  fresh(): Label {
    return [int(this.phase + this.#born++ * this.proof.period), this.here[1]];
  }

  roundOf(round: Round): Term {
    if (typeof round === 'number') return int(round);
    const back = Number(round.slice('n-'.length));
    return this.#isPeriodic ? (back === 0 ? 'n' : call('-', 'n', int(back))) : int(this.round - back);
  }

  isBelow([phase, round]: Pair): Term {
    const isEarlier = or(
      call('<', round, this.here[1]),
      and(equal(round, this.here[1]), call('<', phase, this.here[0])),
    );
    return and(call('<=', '0', phase, int(this.proof.period - 1)), call('<=', '0', round), isEarlier);
  }

  /** The root layer is no seed. */
  isSeedBelow(at: Pair): Term {
    return and(this.isBelow(at), not(same(at, ['0', '0'])));
  }

  isOn(rule: EndlessProof['variant']['without'][number]): boolean {
    return !this.proof.variant.without.includes(rule);
  }
}
