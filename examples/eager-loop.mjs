// Close a loop as soon as a label sees an equivalent one, without waiting for a seed to repeat.
// That is unsound:
//
//   birel fuzz --rules examples/eager-loop.mjs --max-findings 1

/** @type {import('birel').LoopRule[]} */
export const rules = [
  {
    name: 'eager',
    apply({ labels, suricata }) {
      for (const x of labels) {
        const isAcrossSuricata = (y) => x.sees(suricata) && suricata.sees(y);
        const y = labels.find(
          (other) => other.colour === x.colour && x.sees(other) && !other.sees(x) && !isAcrossSuricata(other),
        );
        if (y) return { merge: y, into: x };
      }
      return undefined;
    },
  },
];
