/**
 * The sentences that a proof must make true. By induction on the height they say: the paper's rules can make each layer
 * from the one below, just as the laws describe it, and no layer is axiomatic or simulated. They say nothing of the
 * layers that the algorithm lifts beside this chain.
 *
 * Each state of a layer is *defined* by the paper's constructions, so it is nice by the paper's lemmas. The two steps of
 * our own (items 1 and 4 in docs/paper.md) keep it so: one removes a whole subtree, and one only closes R transitively.
 */
import { Colours, output } from './colours.js';
import { witnessing } from './constructions.js';
import { fullLifting } from './full-lifting.js';
import type { Label, Layer } from './layer.js';
import { type Item, LayerMaking, layerAt } from './layer-making.js';
import { layerSaturation } from './layer-saturation.js';
import { type EndlessProof, type LawName, type Lift, VARIABLES } from './proof.js';
import { descends } from './shrink.js';
import {
  all,
  and,
  call,
  define,
  ensure,
  equal,
  implies,
  int,
  ite,
  not,
  some,
  type Term,
  termOfLaw,
  useHints,
} from './smt.js';

/** The definitions and sentences, in order. A sentence is about every `n`, which is the round of the scripts that repeat. */
export function itemsOf(proof: EndlessProof): Item[] {
  const { period, scripts, laws } = proof;
  ensure(
    period >= 1 && scripts.length >= 2 * period && scripts.length % period === 0,
    'the scripts do not fill two or more rounds',
  );
  const colours = new Colours(proof);
  const definitionOf = (name: LawName): string =>
    name === 'colour' || name === 'seedColour'
      ? define(
          name,
          VARIABLES[name],
          'Int',
          ite('(<= 0 b n)', termOfLaw(laws[name], VARIABLES[name], colours.leaf), '0'),
        )
      : define(
          name,
          VARIABLES[name],
          'Bool',
          termOfLaw(laws[name], VARIABLES[name], (leaf) => `${leaf === 1}`),
        );
  const definitions = (Object.keys(VARIABLES) as LawName[]).map(definitionOf);
  return [
    { about: 'What the colours hold.', definitions: colours.definitions() },
    { about: 'The laws.', definitions },
    ...scripts.flatMap((_, height) => itemsOfLayer(new LayerMaking(proof, colours, height))),
  ];
}

function itemsOfLayer(making: LayerMaking): Item[] {
  const script = making.proof.scripts[making.height];
  const { lift, firings, hints } = script;
  ensure(
    making.height === 0 ? firings.length === 0 : lift !== undefined,
    'a layer lacks its lift, or the root has a firing',
  );
  useHints(([, birth]) => [
    ...hints.names.map((name) => making.label(name)),
    ...hints.kinds.flatMap((kind) => [-1, 0, 1].map((offset): Label => [int(kind), call('+', birth, int(offset))])),
  ]);
  if (making.height === 0) start(making);
  else fullLifting(making, lift as Lift, firings);
  layerSaturation(making, script);
  goesOn(making);
  return making.items;
}

function start(making: LayerMaking): void {
  const [root, colour] = [making.fresh(), making.colours.of([output(making.colours.goal)])];
  making.become(
    'The root, with the formula as its output.',
    witnessing(making.G, root, root, colour, making.isReflexive),
  );
  making.claim('root', 'The proof lists the colour of the root.', making.G.has(root));
}

/** "Axiomatic" and "Simulation of layers": neither stops the search at this layer. */
function goesOn(making: LayerMaking): void {
  const { here, saturation } = making;
  const G = layerAt(here);
  making.claim('not axiomatic', 'The layer is not axiomatic.', not(saturation.isAxiomatic(G)));
  const forEachLower = (holds: (lower: Layer, mayPair: Layer['sees'], apart: Layer['sees']) => Term): Term =>
    all('L', (at) =>
      implies(
        making.isBelow(at),
        holds(
          layerAt(at),
          (x, u) => equal(G.colour(x), layerAt(at).colour(u)),
          (x, u) => call('apart', here, x, at, u),
        ),
      ),
    );
  making.claim(
    'apart',
    'No simulation pairs labels that are apart.',
    forEachLower((...rest) => descends(G, ...rest)),
  );
  // One such label suffices, since a simulation pairs every label of the upper layer (the paper's `prop:sim_bij`).
  const isUnpaired = forEachLower((_, mayPair, apart) =>
    some(
      'x',
      (x) =>
        and(
          G.has(x),
          all('u', (u) => implies(mayPair(x, u), apart(x, u))),
        ),
      here,
    ),
  );
  making.claim(
    'not simulated',
    'For each lower layer, some label is apart from all equivalent ones there.',
    isUnpaired,
  );
}
