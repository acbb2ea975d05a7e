/** Small changes to a countermodel. Many leave it a countermodel, and so test that a kernel is not too strict either. */
import { atomsOf } from '../../src/formula/traverse.js';

const withoutOne = (list, random) => (list.length === 0 ? list : list.toSpliced(random.below(list.length), 1));

/** Now and then one past the last. */
const someWorld = ({ worlds }, random) => random.below(worlds + Number(random.chance(0.1)));

const withoutPair = (field) => (model, random) => ({ ...model, [field]: withoutOne(model[field], random) });

const withPair = (field) => (model, random) => ({
  ...model,
  [field]: [...model[field], [someWorld(model, random), someWorld(model, random)]],
});

/** It sees itself under ≤, and may be tied to an old world by either relation, in either direction. */
function withWorld(model, random) {
  const added = model.worlds;
  const ties = () =>
    [
      [added, random.below(added)],
      [random.below(added), added],
      [added, added],
    ].filter(() => random.chance(0.4));
  return { ...model, worlds: added + 1, le: [...model.le, [added, added], ...ties()], r: [...model.r, ...ties()] };
}

/** A copy of a world, just above it, that may lack some of its edges of R, and of its atoms. The confluences are at stake. */
function withTwin({ worlds: twin, root, le, r, valuation }, random) {
  const original = random.below(twin);
  const from = (pairs) => pairs.filter(([x]) => x === original).map(([, y]) => [twin, y === original ? twin : y]);
  const to = (pairs) => pairs.filter(([, y]) => y === original).map(([x]) => [x, twin]);
  const often = () => random.chance(0.7);
  const atoms = Object.entries(valuation).map(([atom, where]) => [
    atom,
    where.includes(original) && random.chance(0.9) ? [...where, twin] : where,
  ]);
  return {
    worlds: twin + 1,
    root,
    le: [...le, ...from(le), ...to(le)],
    r: [...r, ...from(r).filter(often), ...to(r).filter(often)],
    valuation: Object.fromEntries(atoms),
  };
}

function withOtherValuation(model, random, formula) {
  const atom = random.pick([...atomsOf(formula), 'unused']);
  const worlds = model.valuation[atom] ?? [];
  const changed = random.chance(0.5) ? withoutOne(worlds, random) : [...worlds, someWorld(model, random)];
  return { ...model, valuation: { ...model.valuation, [atom]: changed } };
}

export const MODEL_FORGERIES = [
  withoutPair('le'),
  withoutPair('r'),
  withPair('le'),
  withPair('r'),
  withWorld,
  ...Array(3).fill(withTwin),
  withOtherValuation,
  (model, random) => ({ ...model, root: someWorld(model, random) }),
  (model, random) => ({ ...model, worlds: model.worlds + random.pick([-1, 1]) }),
];
