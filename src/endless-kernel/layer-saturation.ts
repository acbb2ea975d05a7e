/** The sentences of "Layer saturation": semi-saturations and diamonds take turns, until the layer is the lawful one. */
import { input } from './colours.js';
import { substituting, witnessing } from './constructions.js';
import { TopLayer } from './layer.js';
import { futureAt, type LayerMaking, layerAt, seedAt } from './layer-making.js';
import type { Expansion, Law, Script } from './proof.js';
import { all, and, ensure, equal, implies, ite, not, or, type Pair, same, some, type Term } from './smt.js';

export function layerSaturation(making: LayerMaking, { semiSaturations, expansions }: Script): void {
  ensure(semiSaturations.length === expansions.length + 1, 'semi-saturations and expansions do not take turns');
  for (const [at, law] of semiSaturations.entries()) {
    if (at > 0) expand(making, expansions[at - 1]);
    semiSaturate(making, law);
  }
  const { here, saturation, G: top } = making;
  const G = layerAt(here);
  making.agrees('layer', 'The saturated layer is the one that the laws describe.', G);
  const isSeed = (seed: Pair): Term => or(making.isSeedBelow(seed), and(same(seed, here), `${making.height > 0}`));
  const futures = all('H x y', (seed, x, y) =>
    implies(and(isSeed(seed), seedAt(seed).has(x)), equal(top.isFuture(y, seed, x), futureAt(here)(y, seed, x))),
  );
  making.claim('futures', 'Its labels have the pasts that the law gives them.', futures);
  making.claim(
    'almost happy',
    'Every input ◇ is happy. The last semi-saturation gives the rest.',
    not(some('x', (x) => saturation.hasUnhappyDiamond(G, x))),
  );
}

function semiSaturate(making: LayerMaking, law: Law): void {
  const before = making.G;
  const colour = making.stepLaw('The colours that semi-saturation gives.', law, making.colours.leaf, before);
  making.become(
    'The semi-saturated layer.',
    new TopLayer((x) => ite(before.has(x), colour(x), '0'), before.sees, before.isFuture, before.hasPast),
  );
  making.claim(
    'derived',
    'No formula is lost, and each new one has a premise.',
    making.saturation.isDerived(before, making.G),
  );
  making.claim(
    'semi-saturated',
    'No rule of semi-saturation has anything to add.',
    making.saturation.isSemiSaturated(making.G),
  );
}

function expand(making: LayerMaking, expansion: Expansion): void {
  const [G, saturation] = [making.G, making.saturation];
  const [y, formula] = [making.label(expansion.at), making.colours.formula(expansion.formula)];
  making.claim('diamond', 'The diamond is unhappy, and none before it is.', saturation.isDue(G, y, formula));
  if (expansion.repeats !== undefined) {
    const x = making.label(expansion.repeats);
    ensure(making.isOn('dia'), 'the rule dia is off');
    making.claim('dia repetition', 'Its label is a ◇-repetition.', saturation.repeats(G, y, x));
    making.become('After the ◇-loop.', substituting(G, y, x));
    return;
  }
  const [fresh, colour] = [making.fresh(), making.colours.of([input(making.colours.store.left(formula))])];
  ensure(colour !== '0', 'the colour of a witness is not in the table');
  if (making.isOn('dia'))
    making.claim(
      'no dia repetition',
      'Its label is no ◇-repetition.',
      not(some('x', (x) => saturation.repeats(G, y, x))),
    );
  making.become('With a witness for the diamond.', witnessing(G, y, fresh, colour, making.isReflexive));
}
