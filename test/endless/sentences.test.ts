/**
 * Each sentence has a forgery that makes it false, so a test fails if the sentence is deleted or made to say nothing. A
 * sentence with several conditions has a forgery for each.
 */
import { expect, test } from 'vitest';
import { itemsOf } from '../../src/endless-kernel/sentences.js';
import { definitionOf, firstFalse, proofOf, WALKS } from './proofs.js';

const last = (proof) => proof.scripts.at(-1);
const firing = (proof, rule) => proof.scripts.flatMap(({ firings }) => firings).find((each) => each.rule === rule);
const allOn = (proof) => Object.assign(proof.variant, { without: [] });
/** The colours of `[]<>~~a -> []a`, whose formula 0 is false, 1 is a, and 2 is ~a. */
const [ROOT, LIFTED, BOXED, SURICATA_OF_BOX, Q, WITNESS, C, Q_LIFTED, C_LIFTED, SURICATA, S, S_LIFTED] = Array.from(
  { length: 12 },
  (_, at) => at + 1,
);
const colour = (proof, number) => proof.colours[number - 1];
const recolouring = (from, to) => (proof) => {
  last(proof).semiSaturations[0] = [['was', '=', from], to, last(proof).semiSaturations[0]];
};
const lawWith = (name, test, value) => (proof) => {
  proof.laws[name] = [test, value, proof.laws[name]];
};

const FORGERIES = [
  ['root', 'another goal', 'smallest', (proof) => Object.assign(proof, { formula: `${proof.formula} | b` })],
  ['unhappy', 'a formula that the label lacks', 'smallest', (proof) => Object.assign(last(proof).lift, { at: [0, 0] })],
  [
    'unhappy',
    'an implication that is happy',
    'smallest',
    (proof) => Object.assign(last(proof).lift, { at: [0, 'n-1'] }),
  ],
  [
    'lifting',
    'a cluster taken for a singleton',
    'smallest',
    (proof) => Object.assign(last(proof).lift, { cluster: [] }),
  ],
  [
    'lifting',
    'a singleton taken for a cluster',
    'smallest',
    (proof) => Object.assign(proof.scripts[1].lift, { cluster: [[0, 0]] }),
  ],
  ['lifting', 'a label left out of the cluster', 'clusters', (proof) => last(proof).lift.cluster.splice(1, 1, [0, 0])],
  [
    'lifting',
    'a label copied twice',
    'clusters',
    (proof) => last(proof).lift.cluster.push(last(proof).lift.cluster[0]),
  ],
  ['colours', 'no colour for the suricata', 'smallest', (proof) => colour(proof, SURICATA).outputs.push(1)],
  ['colours', 'no colour for a copy', 'smallest', (proof) => colour(proof, S_LIFTED).outputs.push(1)],

  ['no box pair', 'a rule that stops the walk', 'noBox', allOn],
  ['no imp pair', 'a rule that stops the walk', 'noImp', allOn],
  ['no leaf pair', 'a rule that stops the walk', 'noLeaf', allOn],
  ['no triangle pair', 'a rule that stops the walk', 'noTriangle', allOn],
  [
    'no triangle pair',
    'a reading that stops the walk',
    'smallest',
    (proof) => Object.assign(proof.variant, { repetition: 'anywhere' }),
  ],
  ['no imp pair', 'a leaf loop before a ⊃-loop', 'looping', (proof) => proof.scripts[6].firings.reverse()],
  ['no deletion', 'a rule that stops the walk', 'noShrink', allOn],
  [
    'no twins',
    'twins under the printed shrink',
    'noShrink',
    (proof) => Object.assign(proof.variant, { without: [], shrink: 'as-printed' }),
  ],
  ['unmatched', 'all labels called unmatched', 'smallest', (proof) => Object.assign(proof.laws, { unmatched: 1 })],

  [
    'box pair',
    'an x′ that is no future of the old suricata',
    'boxLoops',
    (proof) => Object.assign(firing(proof, 'box'), { first: [0, 0] }),
  ],
  [
    'box pair',
    'a y that is not the suricata',
    'boxLoops',
    (proof) => Object.assign(firing(proof, 'box'), { last: firing(proof, 'box').first }),
  ],
  [
    'box pair',
    'the layer itself as the seed',
    'boxLoops',
    (proof) => Object.assign(firing(proof, 'box'), { seed: [0, 'n-0'] }),
  ],
  ['box pair', 'the same loop twice', 'boxLoops', (proof) => proof.scripts[4].firings.push(firing(proof, 'box'))],
  [
    'imp pair',
    'an old suricata that is none',
    'looping',
    (proof) => Object.assign(firing(proof, 'imp'), { suricata: [0, 0], x: [0, 0] }),
  ],
  [
    'leaf pair',
    'an x that is no leaf',
    'looping',
    (proof) => Object.assign(firing(proof, 'leaf'), { x: [0, 0], first: [0, 0] }),
  ],
  ['triangle pair', 'a leaf pair', 'looping', (proof) => Object.assign(firing(proof, 'leaf'), { rule: 'triangle' })],
  [
    'embedding',
    'images outside the tree',
    'looping',
    (proof) => Object.assign(firing(proof, 'imp').embedding, { law: 0, images: [[0, '0', 0]] }),
  ],
  [
    'twins',
    'labels that are not equivalent',
    'printedShrink',
    (proof) => Object.assign(firing(proof, 'twins'), { first: [0, 0] }),
  ],
  [
    'twins',
    'one label twice',
    'printedShrink',
    (proof) => Object.assign(firing(proof, 'twins'), { first: firing(proof, 'twins').last }),
  ],
  [
    'twins',
    'siblings under the repaired shrink',
    'printedShrink',
    (proof) => Object.assign(proof.variant, { shrink: 'repaired' }),
  ],
  [
    'deletion',
    'a stand-in taken for a copy',
    'deleting',
    (proof) => Object.assign(firing(proof, 'deletion'), { isCopy: true }),
  ],
  [
    'deletion',
    'a copy taken for a stand-in',
    'noTriangle',
    (proof) => Object.assign(firing(proof, 'deletion'), { isCopy: false }),
  ],
  ['deletion', 'a part of the subtree', 'noTriangle', (proof) => firing(proof, 'deletion').images.pop()],
  [
    'deletion',
    'an image that is no sibling',
    'deleting',
    (proof) => firing(proof, 'deletion').images[0].splice(1, 1, [0, 0]),
  ],
  ['deletion', 'the wrong one of the two', 'deleting', (proof) => firing(proof, 'deletion').images[0].reverse()],

  [
    'seed',
    'a wrong colour, in late rounds only',
    'smallest',
    (proof) => Object.assign(proof.laws, { seedColour: [['n', '<=', 1000], proof.laws.seedColour, C_LIFTED] }),
  ],
  ['seed', 'a wrong edge', 'smallest', lawWith('seedSees', ['c', '-', 'b', -50], 0)],
  ['layer', 'a wrong colour', 'smallest', lawWith('colour', ['b', '<=', 0], Q)],
  ['layer', 'no edges', 'smallest', (proof) => Object.assign(proof.laws, { sees: 0 })],
  ['layer', 'no labels', 'smallest', (proof) => Object.assign(proof.laws, { colour: 0 })],
  ['futures', 'no pasts in distant seeds', 'smallest', lawWith('future', ['m', '-', 'n', -40], 0)],
  ['futures', 'too many pasts', 'smallest', (proof) => Object.assign(proof.laws, { future: 1 })],

  ['derived', 'a formula without a premise', 'smallest', recolouring(C_LIFTED, S)],
  [
    'derived',
    'both conclusions of one branching rule',
    'twoDiamonds',
    (proof) => {
      const asChoice = (text) => text.replace(/(<>true|<>\(false -> false\)) & \[\]\1/, '($1 | []$1)');
      Object.assign(proof, { formula: asChoice(proof.formula), formulas: proof.formulas.map(asChoice) });
    },
  ],
  ['derived', 'a formula that is lost', 'smallest', recolouring(Q_LIFTED, WITNESS)],
  ['semi-saturated', 'an implication that is left', 'smallest', recolouring(C_LIFTED, C_LIFTED)],
  [
    'semi-saturated',
    'a box that is not spread',
    'smallest',
    (proof) => proof.scripts[2].semiSaturations.splice(0, 1, [['was', '=', BOXED], BOXED, SURICATA_OF_BOX]),
  ],
  [
    'diamond',
    'one that is happy',
    'smallest',
    (proof) => Object.assign(proof.scripts[2].expansions[1], { at: [0, 2] }),
  ],
  [
    'diamond',
    'a later formula first',
    'printedShrink',
    (proof) => Object.assign(proof.scripts[1].expansions[0], { formula: proof.scripts[1].expansions[1].formula }),
  ],
  [
    'diamond',
    'a later label first',
    'printedShrink',
    (proof) => Object.assign(proof.scripts[1].expansions[1], { at: [1, 1] }),
  ],
  [
    'dia repetition',
    'labels that are not equivalent',
    'smallest',
    (proof) => Object.assign(proof.scripts[2].expansions[2], { repeats: [0, 2] }),
  ],
  [
    'dia repetition',
    'one label twice',
    'clusters',
    (proof) => Object.assign(proof.scripts[1].expansions[3], { repeats: proof.scripts[1].expansions[3].at }),
  ],
  [
    'no dia repetition',
    'a witness where the ◇-loop applies',
    'smallest',
    (proof) => Object.assign(proof.scripts[2].expansions[2], { repeats: undefined }),
  ],
  ['almost happy', 'no cycle for the last diamond', 'smallest', lawWith('sees', ['c', '-', 'b', 0], 0)],
  ['not axiomatic', 'an input ⊥', 'smallest', (proof) => colour(proof, C).inputs.push(0)],
  ['not axiomatic', 'an atom on both sides', 'smallest', (proof) => colour(proof, S).outputs.push(1)],
  ['apart', 'all labels called apart', 'smallest', (proof) => Object.assign(proof.laws, { apart: 1 })],
  ['not simulated', 'no labels called apart', 'smallest', (proof) => Object.assign(proof.laws, { apart: 0 })],
];

test.each(FORGERIES)('"%s" is false of %s', async (definition, _, name, forge) => {
  const proof = proofOf(name);
  forge(proof);
  expect(await firstFalse(proof, (item) => definitionOf(item) === definition)).toBe(definition);
});

test('every sentence has a forgery', () => {
  const items = Object.keys(WALKS).flatMap((name) => itemsOf(proofOf(name)).filter(({ sentence }) => sentence));
  expect(new Set([...items.map(definitionOf), 'triangle pair'])).toEqual(
    new Set(FORGERIES.map(([definition]) => definition)),
  );
});

test.each([
  ['the scripts do not fill', 'smallest', (proof) => proof.scripts.splice(1)],
  ['the scripts do not fill', 'noLeaf', (proof) => proof.scripts.pop()],
  ['lacks its lift', 'smallest', (proof) => Object.assign(last(proof), { lift: undefined })],
  ['do not take turns', 'smallest', (proof) => last(proof).semiSaturations.pop()],
  ['no implication or box', 'smallest', (proof) => Object.assign(last(proof).lift, { formula: 4 })],
  ['not in the table', 'smallest', (proof) => Object.assign(last(proof).lift, { formula: 99 })],
  ['not in the table', 'smallest', (proof) => Object.assign(proof.laws, { colour: 99 })],
  ['not in the table', 'smallest', (proof) => colour(proof, WITNESS).outputs.push(1)],
  ['the same formulas', 'smallest', (proof) => proof.colours.push(colour(proof, LIFTED), colour(proof, ROOT))],
  ['a variable that it does not have', 'smallest', lawWith('apart', ['n) (assert false) (', '<=', 0], 0)],
  ['not whole', 'smallest', lawWith('apart', ['n', '<=', '0) (assert false'], 0)],
  [
    'too long for the solver',
    'smallest',
    (proof) => Object.assign(last(proof).hints, { names: Array(2000).fill([0, 0]), kinds: Array(2000).fill(0) }),
  ],
  ['the rule dia is off', 'smallest', (proof) => proof.variant.without.push('dia')],
  ['the rule box is off', 'boxLoops', (proof) => proof.variant.without.push('box')],
  ['the rule shrink is off', 'deleting', (proof) => proof.variant.without.push('shrink')],
  ['under the printed shrink', 'deleting', (proof) => Object.assign(proof.variant, { shrink: 'as-printed' })],
  ['follows another lifting', 'boxLoops', (proof) => Object.assign(firing(proof, 'box'), { rule: 'imp' })],
  ['lacks its embedding', 'looping', (proof) => Object.assign(firing(proof, 'imp'), { embedding: undefined })],
])('a proof is refused with "%s"', (cause, name, forge) => {
  const proof = proofOf(name);
  forge(proof);
  expect(() => itemsOf(proof)).toThrow(cause);
});
