/** The layers that a search meets, as text that is equal for equal layers. */

/** A cluster is its labels' formulas, a ring if it sees itself, and its children. */
const clusterText = (colours, isReflexive, children) => `${colours.join(' ')}${isReflexive ? '°' : ''}(${children})`;

export function layerText({ root }) {
  const colour = ({ facts }) => facts.map(({ polarised }) => polarised).sort((a, b) => a - b);
  const text = ({ labels, isReflexive, children }) => clusterText(labels.map(colour), isReflexive, children.map(text));
  return text(root);
}

export function naiveText({ sequent: G, view }) {
  const text = (x) => clusterText(G.clusterOf(x).map(view.colour), G.sees(x, x), G.childrenOf(x).map(text));
  return text(G.labels[0]);
}

export function startOf({ Budget, FormulaStore }, { formula, logic, rules }, steps = Infinity) {
  const store = new FormulaStore();
  return { goal: store.add(formula), setting: { store, logic, rules, budget: new Budget({ steps }) } };
}

/** Shows `meet` each layer of the plain search, for as long as it answers true. Tells whether the search has ended. */
export function followChains(product, posed, meet) {
  const { setting, goal } = startOf(product, posed);
  const enough = {};
  const champions = {
    meet({ layer }) {
      if (!meet(layer)) throw enough;
    },
  };
  try {
    return new product.EveryChain(setting, goal, champions).run(Infinity);
  } catch (thrown) {
    if (thrown !== enough) throw thrown;
    return false;
  }
}
