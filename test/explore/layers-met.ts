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

/** Shows `meet` each layer that `work` saturates. A mock function would keep every call, and with it every chain. */
export function watching({ Link: { prototype } }, meet, work) {
  const { saturateNext } = prototype;
  prototype.saturateNext = function () {
    const isOpen = saturateNext.call(this);
    if (isOpen) meet(this.layer);
    return isOpen;
  };
  try {
    return work();
  } finally {
    prototype.saturateNext = saturateNext;
  }
}

/** Shows `meet` each layer of the plain search, for as long as it answers true. Tells whether the search has ended. */
export function followChains(product, posed, meet) {
  const { setting, goal } = startOf(product, posed);
  const enough = {};
  const meetOrStop = (layer) => {
    if (!meet(layer)) throw enough;
  };
  try {
    return watching(product, meetOrStop, () =>
      new product.EveryChain(setting, goal, new product.Champions()).run(Infinity),
    );
  } catch (thrown) {
    if (thrown !== enough) throw thrown;
    return false;
  }
}

/** What `work` gives, or nothing if its budget ends first. */
export function withinBudget({ OutOfBudget }, work) {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof OutOfBudget)) throw thrown;
    return undefined;
  }
}
