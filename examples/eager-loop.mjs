// Close a loop as soon as a label sees one that has no formula that it lacks itself.
// That is unsound:
//
//   birel fuzz --rules examples/eager-loop.mjs --max-findings 1

const includes = (x, y) => y.inputs.every((formula) => x.inputs.includes(formula));

/** @type {import('birel').LoopRule[]} */
export const rules = [
  {
    name: 'eager',
    apply({ labels, suricata }) {
      for (const y of labels.filter((label) => label !== suricata)) {
        const x = labels.find((label) => label !== y && label.sees(y) && includes(label, y));
        if (x) return { merge: y, into: x };
      }
      return undefined;
    },
  },
];
