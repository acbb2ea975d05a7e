// The paper's leaf loop, but only from a leaf back to the cluster just before it.
// That is too weak:
//
//   birel hunt --rules examples/short-leaf-loop.mjs --max-findings 1

export const without = ['leaf'];

/** @type {import('birel').LoopRule[]} */
export const rules = [
  {
    name: 'short-leaf',
    apply: (layer) => layer.builtIn('leaf').filter(({ merge, into }) => merge.cluster.parent === into.cluster),
  },
];
