/** Checks of the count of states. Each throws if it fails, and otherwise adds to `seen` what it has covered. */
import { ok } from 'node:assert';
import { Random } from '../../src/support/random.js';
import { nameOf } from './cases.js';
import { followChains, layerText, startOf, watching, withinBudget } from './layers-met.js';

const CHAINS_PER_STATE = 4;
const SATURATIONS_PER_CHAIN = 3;
const WIDEST_SEED = 12;

/**
 * Chains with equal keys have the same saturations, whose lifts have equal keys again. By induction, they then go on
 * through the same layers. Without `hasTriangles`, that is claimed only while no lift gives a label two futures.
 * The cache of transitions must give the state that the real lift gives.
 */
export function checkEqualStates(product, posed, seen, options) {
  withinBudget(product, () => compareChains(product, posed, seen, options));
}

function compareChains(product, posed, seen, { steps, hasTriangles = true }) {
  const { setting, goal } = startOf(product, posed, steps);
  const states = new product.States(hasTriangles && !posed.rules.without?.includes('triangle'));
  const cache = new product.Transitions(setting, goal, states, new product.FrozenLayers(states.number, setting.budget));
  const random = Random.seeded(1);
  const [firsts, ways] = [new Map(), new Map()];
  const pending = [{ ...product.ROOT_STATE }];
  while (pending.length > 0) {
    // A state that is known already can be compared at once. Otherwise recent chains are taken, which are the taller.
    const known = pending.findIndex(({ key }) => firsts.has(key));
    const [chain] = pending.splice(known < 0 ? -1 - random.below(Math.min(pending.length, 40)) : known, 1);
    const link = product.Link.at(setting, goal, chain.origin);
    const [sequel, fired] = [[], new Set()];
    while (link.saturations < SATURATIONS_PER_CHAIN && link.saturateNext()) {
      sequel.push(layerText(link.layer));
      for (const [at, principal] of link.unhappy.entries()) {
        if (!hasTriangles && product.growthOfLift(link.layer, principal) > 1) continue;
        const { layer, origin } = link.lift(at);
        sequel.push(layerText(layer));
        if (layer.labels.length > WIDEST_SEED) continue;
        const state = states.after(states.arrivalAt(layer), chain.triggers);
        if (cache.after(chain, origin).key !== state.key)
          ok(false, `${nameOf(posed)}: the cache is wrong after ${wayOf(origin)}`);
        sequel.push(state.key);
        for (const rule of Object.keys(layer.fired)) fired.add(rule);
        ways.set(state.key, (ways.get(state.key) ?? 0) + 1);
        if (ways.get(state.key) <= CHAINS_PER_STATE) pending.push({ ...state, origin });
      }
    }
    const first = firsts.get(chain.key);
    if (first === undefined) firsts.set(chain.key, { sequel, origin: chain.origin });
    else if (`${first.sequel}` === `${sequel}`) for (const each of ['pairs', ...fired]) seen.add(each);
    else ok(false, `${nameOf(posed)}: one state, two sequels, after ${wayOf(first.origin)} and ${wayOf(chain.origin)}`);
  }
}

const wayOf = (origin) => (origin ? `${wayOf(origin.origin)} ${origin.saturation}.${origin.lift}` : 'root');

/** Whether the count alone says within these steps that the states are finitely many. */
export function hasFiniteStates(product, posed, steps) {
  const explorer = new product.Explorer(posed, posed.rules, new product.Budget({ steps }));
  const count = () => {
    while (explorer.canCountStates) if (explorer.countStates(steps)) return true;
    return false;
  };
  return withinBudget(product, count) === true;
}

/** If the states are finitely many, the count has met each of the first so many layers of the plain search. */
export function checkLayersOfStates(product, posed, seen, { steps, layers }) {
  const met = new Set();
  const meet = (layer) => met.add(layerText(layer));
  if (!watching(product, meet, () => hasFiniteStates(product, posed, steps))) return;
  let left = layers;
  followChains(product, posed, (layer) => {
    ok(met.has(layerText(layer)), `${nameOf(posed)}: the states miss ${layerText(layer)}`);
    seen.add('layers');
    return --left > 0;
  });
  seen.add('finite');
}
