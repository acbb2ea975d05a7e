/** The closed forms of docs/paper.md, and what its argument reads off them. */
import { describe, expect, test } from 'vitest';
import { formulaOf, isInput } from '../../../src/engines/layers/paper/formula-set.js';
import { makeLoopHappy } from '../../../src/engines/layers/paper/full-lifting.js';
import { unhappyFormulas } from '../../../src/engines/layers/paper/happiness.js';
import { lift } from '../../../src/engines/layers/paper/lifting.js';
import { Abbreviations } from '../../../src/syntax/abbreviate.js';
import { OUR_NOTATION } from '../../../src/syntax/print.js';
import { shapeOf, walkOn } from '../../support/layers.js';

const cluster = (isReflexive, ...labels) => ({ isReflexive, labels: labels.map((label) => label.toSorted()).sort() });
const adding = ({ isReflexive, labels }, ...more) =>
  cluster(isReflexive, ...labels.map((label) => [...label, ...more]));
const inputsOf = ({ isReflexive, labels }) =>
  cluster(isReflexive, ...labels.map((label) => label.filter((formula) => formula.endsWith('•'))));

/** `P` is what stands under the double negation. `copied` is the label whose ¬P° is lifted, as a cluster of its own. */
function inIs4(P) {
  const common = ['<>a•', '<>b•', `~~${P}•`, `~${P}°`];
  const antecedent = `[]<>a & []<>b & []~~${P}`;
  const copied = cluster(true, [...common, 'a•']);
  const C = cluster(true, [...common, 'a•'], [...common, 'b•']);
  const s = adding(copied, ...new Set([`${P}•`, 'c•']));
  return {
    formula: `~(${antecedent})`,
    walk: { logic: 'is4', lift: 'widest' },
    r: cluster(true, [...common, '[]<>a•', '[]<>b•', `[]~~${P}•`, '[]<>a & []<>b•', `${antecedent}•`]),
    C,
    laterC: P === 'c' ? C : adding(C, 'c•'),
    s,
    suricata: adding(s, 'false°'),
    freshSuricata: adding(inputsOf(copied), `${P}•`, 'false°'),
  };
}

function inIk4(P) {
  const common = ['true•', '<>true•', `~~${P}•`, `~${P}°`, 'false°'];
  const antecedent = `<>true & []<>true & []~~${P}`;
  const [copied, C] = [cluster(false, common), cluster(true, common)];
  return {
    formula: `~(${antecedent})`,
    walk: { logic: 'ik4', lift: 'root' },
    r: cluster(false, ['<>true•', '[]<>true•', `[]~~${P}•`, '<>true & []<>true•', `${antecedent}•`]),
    C,
    laterC: P === 'a' ? C : adding(C, 'a•'),
    s: adding(copied, ...new Set([`${P}•`, 'a•'])),
    suricata: adding(copied, `${P}•`),
    freshSuricata: adding(inputsOf(copied), `${P}•`, 'false°'),
  };
}

/** The forms of a formula whose only ¬P° lies in one cluster C, at the label that has `copied`. */
function around(P, copied, C) {
  const s = adding(copied, ...new Set([`${P}•`, 'a•']));
  return { C, laterC: P === 'a' ? C : adding(C, 'a•'), s, freshSuricata: adding(inputsOf(copied), `${P}•`, 'false°') };
}

function smallestInIs4(P) {
  const lifted = [`<><>~~${P}•`, `~~${P}•`, `~${P}°`];
  const forms = around(P, cluster(true, lifted), cluster(true, lifted, [`<><>~~${P}•`, `<>~~${P}•`]));
  return {
    ...forms,
    formula: `~[]<><>~~${P}`,
    walk: { logic: 'is4', lift: 'root' },
    r: cluster(true, [`[]<><>~~${P}•`, `<><>~~${P}•`]),
    suricata: adding(forms.s, 'false°'),
  };
}

/** Its root sees C through one more label, `between`, which takes a lift of its own to make. */
function smallestInIk4(P) {
  const lifted = [`<>~~${P}•`, `~~${P}•`, `~${P}°`];
  const forms = around(P, cluster(false, lifted), cluster(true, lifted));
  return {
    ...forms,
    formula: `[]<>~~${P} -> []a`,
    walk: { logic: 'ik4', lift: 'root' },
    r: cluster(false, [`[]<>~~${P}•`]),
    between: [cluster(false, [`<>~~${P}•`])],
    suricata: adding(cluster(false, lifted), `${P}•`, 'false°'),
  };
}

const WITH_BOX = [smallestInIs4('[]a'), smallestInIk4('[]a'), inIs4('[]c'), inIk4('[]a')];
const WITHOUT_BOX = [smallestInIs4('a'), smallestInIk4('a'), inIs4('c'), inIk4('a')];

function closedLayer({ r, between = [], C, laterC, s, suricata }, n) {
  return [r, ...between, C, suricata, laterC, ...Array.from({ length: n - 2 }, () => [s, laterC]).flat()];
}

function closedForm(form, n) {
  const [stem, C] = [[form.r, ...(form.between ?? [])].map(inputsOf), inputsOf(form.C)];
  const { length } = stem;
  const copied = n === 2 ? [] : closedLayer(form, n - 1).slice(length + 1);
  return {
    layer: closedLayer(form, n),
    seed: [...stem, C, form.freshSuricata, C, ...copied.map(inputsOf)],
    children: [...Array(2 * n - 2 + length).fill(1), 0],
    suricataAt: length + 1,
    liftedAt: length,
    // The futures of each cluster in the next layer. Only the first C has several.
    futuresAt: [
      ...stem.map((_, at) => [at]),
      [length, length + 1, length + 2],
      ...Array.from({ length: 2 * n - 2 }, (_, at) => [at + length + 3]),
    ],
    firedNext: {},
  };
}

function chainOf(layer) {
  const chain = [layer.root];
  while (chain.at(-1).children.length > 0) chain.push(chain.at(-1).children[0]);
  return chain;
}

function formOf(layer, lifted, next, print) {
  const chain = chainOf(layer);
  const futuresAt = new Map(chain.map((each) => [each, []]));
  for (const [at, { labels }] of chainOf(next).entries())
    for (const past of new Set(labels.flatMap(({ pasts }) => pasts.map((label) => label.cluster))))
      futuresAt.get(past)?.push(at);
  const holding = (factsOf) =>
    chain.map(({ isReflexive, labels }) => cluster(isReflexive, ...labels.map((label) => factsOf(label).map(print))));
  return {
    layer: holding(({ facts }) => facts),
    seed: holding(({ facts, slot }) => facts.slice(0, layer.seed.bySlot[slot]?.facts ?? 0)),
    children: chain.map(({ children }) => children.length),
    suricataAt: chain.indexOf(layer.suricata.cluster),
    liftedAt: chain.indexOf(lifted.label.cluster),
    futuresAt: [...futuresAt.values()],
    firedNext: next.fired,
  };
}

/** Where the walk first leaves the closed form, in layers 2 to `last`. A label between r and C puts each layer off by one. */
function firstDeparture(form, rules, last) {
  const delay = form.between?.length ?? 0;
  const walked = walkOn(form.formula, { ...form.walk, ...rules, layers: last + 2 + delay });
  const [layers, lifts] = [walked.layers.slice(delay), walked.lifts.slice(delay)];
  const names = new Abbreviations(layers[0].setting.store, OUR_NOTATION);
  const print = ({ polarised }) => names.print(formulaOf(polarised)) + (isInput(polarised) ? '•' : '°');
  for (let n = 2; n <= last; n++) {
    if (layers[n + 1] === undefined) return `the walk ends in layer ${n}`;
    const [found, expected] = [formOf(layers[n], lifts[n], layers[n + 1], print), closedForm(form, n)];
    const part = Object.keys(expected).find((key) => JSON.stringify(found[key]) !== JSON.stringify(expected[key]));
    if (part !== undefined) return `${part} of ${n}`;
  }
  return undefined;
}

describe.each(['repaired', 'as-printed'])('under shrink %s', (shrink) => {
  describe.each(['as-printed', 'anywhere'])('and repetition %s', (repetition) => {
    test.each(WITH_BOX)('$formula has its closed form for 100 layers', (form) => {
      expect(firstDeparture(form, { shrink, repetition }, 100)).toBeUndefined();
    });
  });

  test.each(WITHOUT_BOX)('$formula has its closed form for 100 layers', (form) => {
    expect(firstDeparture(form, { shrink }, 100)).toBeUndefined();
  });

  test.each(WITHOUT_BOX)('$formula leaves it under repetition anywhere, and ends', (form) => {
    const rules = { shrink, repetition: 'anywhere' };
    expect(firstDeparture(form, rules, 10)).toBe('futuresAt of 3');
    expect(walkOn(form.formula, { ...form.walk, ...rules }).outcome).toBe('ended');
  });
});

test.each(WITH_BOX)('a wrong form or another walk is noticed for $formula', (form) => {
  expect(firstDeparture({ ...form, laterC: form.C }, {}, 10)).toBe('layer of 2');
  expect(firstDeparture({ ...form, s: form.suricata }, {}, 10)).toBe('layer of 3');
  expect(firstDeparture({ ...form, freshSuricata: form.suricata }, {}, 10)).toBe('seed of 2');
  expect(firstDeparture(form, { lift: 'root,root,deepest' }, 10)).toBeDefined();
});

test('in the witness without atoms, the printed shrink lets a □-loop make a label see itself', () => {
  const fourthLayer = (shrink) => {
    const third = walkOn('~[][]false & [][][]false -> []false', { logic: 'ik4', shrink, layers: 4 }).layers[3];
    const fresh = lift(
      third,
      unhappyFormulas(third).find(({ label }) => label === third.suricata),
    );
    makeLoopHappy(fresh);
    return [shapeOf(fresh), fresh.fired];
  };
  expect(fourthLayer('as-printed')).toEqual(['7([8](10*))', { shrink: 1, box: 1 }]);
  expect(fourthLayer('repaired')).toEqual(['7(9(10*))', { shrink: 1 }]);
});
