import { expect, test } from 'vitest';
import { certifyEndless } from '../../src/endless-kernel/certify.js';
import { firstFalse, proofOf, WALKS } from '../endless/proofs.js';

test.each(Object.keys(WALKS))('the honest proof %s is accepted', async (name) => {
  expect(await certifyEndless(proofOf(name))).toMatchObject({ outcome: 'endless' });
});

const isLeaf = (law) => typeof law === 'number';
const withLeaves = (law, change) =>
  isLeaf(law) ? change(law) : [law[0], withLeaves(law[1], change), withLeaves(law[2], change)];
const otherName = ([kind, birth]) => [kind + 1, birth];

/** Each changes one law or one step, and comes with the height from which sentences can notice. */
function* changesOf({ laws, scripts, colours, variant }) {
  const otherColour = (colour) => (colour % colours.length) + 1;
  for (const name of Object.keys(laws)) {
    if (name === 'unmatched' && variant.without.includes('shrink')) continue;
    const change = /colour/i.test(name) ? otherColour : (value) => 1 - value;
    yield [name, 0, (proof) => Object.assign(proof.laws, { [name]: withLeaves(laws[name], change) })];
  }
  for (const [height, { lift, firings, expansions, semiSaturations }] of scripts.entries()) {
    const of = (label, change) => [`${label} of layer ${height}`, height, (proof) => change(proof.scripts[height])];
    if (lift) yield of('the lift', (script) => Object.assign(script.lift, { at: [99, 0] }));
    if (lift?.cluster.length > 1) yield of('the order of the copies', (script) => script.lift.cluster.reverse());
    for (const [at, firing] of firings.entries()) {
      yield of(`firing ${at}`, (script) => script.firings.splice(at, 1));
      for (const part of ['suricata', 'x', 'first', 'last'].filter((each) => each in firing))
        yield of(`${part} in firing ${at}`, (script) =>
          Object.assign(script.firings[at], { [part]: otherName(firing[part]) }),
        );
    }
    for (const at of expansions.keys())
      yield of(`expansion ${at}`, (script) => [
        script.expansions.splice(at, 1),
        script.semiSaturations.splice(at + 1, 1),
      ]);
    for (const [at, law] of semiSaturations.entries())
      yield of(`semi-saturation ${at}`, (script) => script.semiSaturations.splice(at, 1, withLeaves(law, otherColour)));
  }
}

test.each(['smallest', 'deleting', 'boxLoops', 'looping'])('no law or step of %s can be changed', async (name) => {
  const accepted = [];
  const changes = [...changesOf(proofOf(name))];
  for (const [label, from, change] of changes) {
    const proof = proofOf(name);
    change(proof);
    if ((await firstFalse(proof, ({ height }) => height >= from)) === undefined) accepted.push(label);
  }
  expect([changes.length > 15, accepted]).toEqual([true, []]);
});
