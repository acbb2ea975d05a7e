import { fault } from './fault.js';

const layers = 'src/engines/layers';

export const LAYER_FAULTS = [
  fault(
    'layers',
    'no cluster copy',
    `${layers}/lifting.ts`,
    'const isInCluster = !isSingleton(below, cluster);',
    'const isInCluster = false;',
  ),
  fault(
    'layers',
    'one cluster copy in place of two',
    `${layers}/lifting.ts`,
    'copy = copyCluster(cluster, layer.suricata.cluster);',
    'copy = layer.suricata.cluster;',
  ),
  fault(
    'layers',
    'simulation without S2',
    `${layers}/simulation.ts`,
    'for (let cluster = 0; cluster < clusters; cluster++) {',
    'for (let cluster = clusters; cluster < clusters; cluster++) {',
  ),
  fault(
    'layers',
    'backjumping forgets the first premise',
    `${layers}/saturation.ts`,
    'closure.dependsOn | firstClosure.dependsOn |',
    'closure.dependsOn |',
  ),
  fault(
    'layers',
    'boxes reach only the parent',
    `${layers}/semi-saturation.ts`,
    '= predecessorsOf(labels[0])',
    '= predecessorsOf(labels[0]).slice(0, 2)',
  ),
  fault(
    'layers',
    'a ◇-loop between unequal labels',
    `${layers}/diamonds.ts`,
    'x.formulas.equals(y.formulas)',
    'y.formulas.isSubsetOf(x.formulas)',
  ),
  fault(
    'layers',
    'a ◇-loop through labels with a past',
    `${layers}/diamonds.ts`,
    'return end < 0 ? path : path.slice(0, end);',
    'return path;',
  ),
  fault(
    'layers',
    'a leaf loop to a label of any colour',
    `${layers}/repetition.ts`,
    'was?.colour === colour &&',
    'was !== undefined &&',
  ),
  fault(
    'layers',
    'a triangle loop from any future of x',
    `${layers}/repetition.ts`,
    'this.G.bySlot[label.slot]?.colour === colour && this.#pastsOf(label).includes(x) && ',
    '',
  ),
  fault(
    'layers',
    'a loop round the suricata',
    `${layers}/repetition.ts`,
    'return !(sees(first, suricata) && sees(suricata, last));',
    'return true;',
  ),
  fault(
    'layers',
    'a ⊃-loop without the embedding',
    `${layers}/repetition.ts`,
    'if (comparison.treesEmbed()) return',
    'return',
  ),
  fault(
    'layers',
    'a □-loop from any earlier label',
    `${layers}/repetition.ts`,
    ' && this.#pastsOf(label).includes(this.H.suricata.label),',
    ',',
  ),
  fault(
    'layers',
    "shrink lets a stand-in's pasts repeat",
    `${layers}/shrink.ts`,
    "isIsomorphism(images, sibling) ? 'copy' : 'stand-in'",
    "'copy'",
  ),
  fault(
    'layers',
    'simulation without S1',
    `${layers}/simulation.ts`,
    'for (let cluster = clusters - 1; cluster >= 0; cluster--) {',
    'for (let cluster = -1; cluster >= 0; cluster--) {',
  ),
];
