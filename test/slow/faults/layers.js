import { fault } from './fault.js';

const layers = 'src/engines/layers';

export const LAYER_FAULTS = [
  fault(
    'layers',
    'no cluster copy',
    `${layers}/paper/lifting.ts`,
    'const isInCluster = !isSingleton(below, cluster);',
    'const isInCluster = false;',
  ),
  fault(
    'layers',
    'one cluster copy in place of two',
    `${layers}/paper/lifting.ts`,
    'copy = copyCluster(cluster, layer.suricata.cluster);',
    'copy = layer.suricata.cluster;',
  ),
  fault(
    'layers',
    'simulation without S2',
    `${layers}/paper/simulation.ts`,
    'for (let cluster = 0; cluster < clusters; cluster++) {',
    'for (let cluster = clusters; cluster < clusters; cluster++) {',
  ),
  fault(
    'layers',
    'backjumping forgets the first premise',
    `${layers}/paper/saturation.ts`,
    'closure.dependsOn | firstClosure.dependsOn |',
    'closure.dependsOn |',
  ),
  fault(
    'layers',
    'boxes reach only the parent',
    `${layers}/paper/semi-saturation.ts`,
    '= predecessorsOf(labels[0])',
    '= predecessorsOf(labels[0]).slice(0, 2)',
  ),
  fault(
    'layers',
    'a ◇-loop between unequal labels',
    `${layers}/paper/diamonds.ts`,
    'x.formulas.equals(y.formulas)',
    'y.formulas.isSubsetOf(x.formulas)',
  ),
  fault(
    'layers',
    'a ◇-loop through labels with a past',
    `${layers}/paper/diamonds.ts`,
    'return end < 0 ? path : path.slice(0, end);',
    'return path;',
  ),
  fault(
    'layers',
    'a leaf loop to a label of any colour',
    `${layers}/paper/repetition.ts`,
    'was?.colour === colour &&',
    'was !== undefined &&',
  ),
  fault(
    'layers',
    'a triangle loop from any future of x',
    `${layers}/paper/repetition.ts`,
    'this.G.bySlot[label.slot]?.colour === colour && this.#pastsOf(label).includes(x) && ',
    '',
  ),
  fault(
    'layers',
    'a loop round the suricata',
    `${layers}/paper/repetition.ts`,
    'return !(sees(first, suricata) && sees(suricata, last));',
    'return true;',
  ),
  fault(
    'layers',
    'a ⊃-loop without the embedding',
    `${layers}/paper/repetition.ts`,
    'if (comparison.treesEmbed()) return',
    'return',
  ),
  fault(
    'layers',
    'a □-loop from any earlier label',
    `${layers}/paper/repetition.ts`,
    ' && this.#pastsOf(label).includes(this.H.suricata.label),',
    ',',
  ),
  fault(
    'layers',
    "shrink lets a stand-in's pasts repeat",
    `${layers}/paper/shrink.ts`,
    "isIsomorphism(images, sibling) ? 'copy' : 'stand-in'",
    "'copy'",
  ),
  fault(
    'layers',
    'simulation without S1',
    `${layers}/paper/simulation.ts`,
    'for (let cluster = clusters - 1; cluster >= 0; cluster--) {',
    'for (let cluster = -1; cluster >= 0; cluster--) {',
  ),
];
