/** One test for each of the paper's rules. Layers are written as trees of clusters; see `shapeOf`. */
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../src/engines/budget.js';
import { clusterInterval } from '../../../src/engines/layers/paper/clustering.js';
import { embeds } from '../../../src/engines/layers/paper/embedding.js';
import { input, output } from '../../../src/engines/layers/paper/formula-set.js';
import { unhappyFormulas } from '../../../src/engines/layers/paper/happiness.js';
import { lift, rootLayer } from '../../../src/engines/layers/paper/lifting.js';
import { findRepetitionPair } from '../../../src/engines/layers/paper/repetition.js';
import { Saturation } from '../../../src/engines/layers/paper/saturation.js';
import { findShrinking, shrink } from '../../../src/engines/layers/paper/shrink.js';
import { FormulaStore } from '../../../src/formula/store.js';
import { parseFormula } from '../../../src/syntax/parse.js';
import { KURUCZ } from '../../support/formulas.js';
import { shapeOf, walkOn } from '../../support/layers.js';

const last = (text, options) => walkOn(text, options).layers.at(-1);
const label = (layer, id) => layer.labels.find((candidate) => candidate.id === id);
const has = (at, polarise, text) => at.formulas.has(polarise(at.layer.setting.store.add(parseFormula(text))));
const pastsOf = (layer) => layer.labels.map(({ pasts }) => pasts.map(({ id }) => id).join('+'));
const liftAt = (layer, id) =>
  lift(
    layer,
    unhappyFormulas(layer).find((fact) => fact.label.id === id),
  );

describe('semi-saturation', () => {
  test.each([
    [
      'input ∧',
      '~(a & b)',
      'left',
      [
        [input, 'a'],
        [input, 'b'],
      ],
    ],
    [
      'output ∨',
      'c -> a | b',
      'left',
      [
        [output, 'a'],
        [output, 'b'],
      ],
    ],
    ['input ∨, left', '~(a | b)', 'left', [[input, 'a']]],
    ['input ∨, right', '~(a | b)', 'right', [[input, 'b']]],
    ['output ∧, left', 'c -> a & b', 'left', [[output, 'a']]],
    ['output ∧, right', 'c -> a & b', 'right', [[output, 'b']]],
    ['input ⊃, left', '~(a -> b)', 'left', [[output, 'a']]],
    ['input ⊃, right', '~(a -> b)', 'right', [[input, 'b']]],
    ['input □', '~[]a', 'left', [[input, 'a']]],
    ['output ◇', 'c -> <>a', 'left', [[output, 'a']]],
  ])('%s', (_, text, branch, gained) => {
    const [only] = last(text, { branch }).labels;
    const atoms = [
      [input, 'a'],
      [output, 'a'],
      [input, 'b'],
      [output, 'b'],
    ];
    expect(atoms.filter((entry) => has(only, ...entry))).toEqual(gained);
  });

  test('in IK4, □ and ◇ reach the successors and not the label itself', () => {
    const { labels } = last('[]a & <><>true -> <>b', { logic: 'ik4' });
    expect(labels.map((at) => has(at, input, 'a') && has(at, output, 'b'))).toEqual([false, true, true]);
  });

  test('an axiomatic premise gives way to the other, and two close the walk', () => {
    expect(has(last('a | b -> a').labels[0], input, 'b')).toBe(true);
    expect(walkOn('a | false -> a').outcome).toBe('closed');
  });

  test('backjumping skips the choices that a closure did not use', () => {
    const choicesMade = (backjump) => {
      const store = new FormulaStore();
      const goal = store.add(parseFormula('~((a | b) & (c | d) & (e | f) & <>(false | false))'));
      const root = rootLayer({ store, logic: 'is4', rules: {}, budget: new Budget() }, goal);
      let count = 0;
      const closure = new Saturation(liftAt(root, 0), { backjump, branchOrder: () => count++ * 0 }, 0).next();
      return closure && count;
    };
    expect([choicesMade(true), choicesMade(false)]).toEqual([4, 15]);
  });
});

describe('diamonds', () => {
  test('the macro-rule adds a child for each unhappy diamond, and none for a happy one', () => {
    expect(shapeOf(last('~(a & <>a & <>b & <>(c & <>d))'))).toBe('1*(2, 3(4))');
  });

  test("the ◇-loop of the paper's figure: y goes, and the path from x becomes a cluster", () => {
    expect(shapeOf(last('~([]<>a & []<>~a)'))).toBe('1*([2 4], [3 5])');
  });

  test('in IK4 the ◇-loop makes a label reflexive', () => {
    expect(shapeOf(last('~(<>true & []<>a)', { logic: 'ik4' }))).toBe('1*(2([3]))');
  });

  test('without it, one saturation goes on until the budget ends it', () => {
    expect(walkOn('~([]<>a & []<>~a)', { without: ['dia'], steps: 200_000 })).toMatchObject({
      outcome: 'cut',
      widths: [1],
    });
  });
});

describe('lifting', () => {
  test('□-lifting copies the layer and hangs the suricata on the copy of x0', () => {
    const below = last('~(<>(a & ~[]b & <>c) & <>d)', { layers: 2 });
    const layer = liftAt(below, 2);
    expect([shapeOf(below), shapeOf(layer), pastsOf(layer)]).toEqual([
      '1*(2(4), 3)',
      '5(6(7, 9*), 8)',
      ['1', '2', '4', '3', ''],
    ]);
    expect([
      has(layer.suricata, output, 'b'),
      has(label(layer, 6), input, 'a'),
      has(label(layer, 5), output, 'false'),
    ]).toEqual([true, true, false]);
  });

  test('singleton ⊃-lifting makes the copy of x0 the suricata', () => {
    const layer = liftAt(last('~(<>(~(a -> b) & <>c) & <>d)', { layers: 2 }), 2);
    expect([shapeOf(layer), has(layer.suricata, input, 'a'), has(layer.suricata, output, 'b')]).toEqual([
      '5(6*(7), 8)',
      true,
      true,
    ]);
  });

  test('cluster ⊃-lifting puts the suricata between two whole copies of its cluster', () => {
    const below = last('~([]<>a & []<>~a & []~~b)', { layers: 2 });
    const layer = liftAt(below, 4);
    expect([shapeOf(below), shapeOf(layer)]).toEqual(['1*([2 4], [3 5])', '8([9 10](11*([12 13])), [14 15])']);
    expect(pastsOf(layer)).toEqual(['1', '2', '4', '4', '2', '4', '3', '5']);
  });

  test('in IK4 one label with a loop is lifted as a cluster, and the suricata has none', () => {
    expect(shapeOf(liftAt(last('~(<>true & []<>true & []~~a)', { logic: 'ik4', layers: 2 }), 2))).toBe(
      '4([5](6*([7])))',
    );
  });
});

describe('embedding', () => {
  const node = (key, ...children) => ({ key, labels: [0], isReflexive: true, children });
  const embedsIn = (small, large) => embeds(small, large, new Budget());

  test('skips labels, but keeps order and keeps branches apart', () => {
    const fork = node('s', node('b'), node('c'));
    expect(embedsIn(fork, node('s', node('x', node('y', node('c')), node('b'))))).toBe(true);
    expect(embedsIn(fork, node('s', node('b', node('c'))))).toBe(false);
    expect(embedsIn(node('s', node('b', node('c'))), fork)).toBe(false);
  });

  test('is injective, also within a cluster', () => {
    expect(embedsIn(node('s', node('b'), node('b')), node('s', node('b'), node('c')))).toBe(false);
    expect(embedsIn(node('s', { ...node('b'), labels: [0, 1] }), node('s', node('b')))).toBe(false);
  });
});

describe('loop rules', () => {
  test("the leaf pair ⟨18, 20⟩ of the paper's figure for Kurucz's formula", () => {
    const { layers } = walkOn(KURUCZ, { branch: 'late', lift: '0,1,2,7,10', layers: 6 });
    const fresh = liftAt(layers[4], 10);
    const { rule, first, last: y } = findRepetitionPair(fresh);
    expect([shapeOf(fresh), rule, first.id, y.id]).toEqual(['17*(18(19(20)), 21(22(23)))', 'leaf', 18, 20]);
    expect(shapeOf(layers[5])).toBe('17*([18 19], 21(22(23(24))))');
  });

  test('the □-loop clusters the path from the old suricata to the new one, which stays outside', () => {
    const options = { lift: 'deepest', layers: 7 };
    const text = '~[](~[]a & ~~a)';
    expect(shapeOf(last(text, { ...options, without: ['shrink', 'box'] }))).toBe('12(13(14(15*)))');
    expect(shapeOf(last(text, { ...options, without: ['shrink'] }))).toBe('12([13 14](15*))');
  });

  test('the ⊃-loop does the same for a ⊃-suricata', () => {
    const options = { lift: 'deepest', layers: 4 };
    const text = '~([]<>a & []<>~a & []~~b)';
    expect(shapeOf(last(text, { ...options, without: ['imp'] }))).toBe('16([17 18](19([20 21](22*([23 24])))))');
    expect(shapeOf(last(text, options))).toBe('16([17 18]([19 20 21](22*([23 24]))))');
  });

  test('the triangle loop merges two futures of one label', () => {
    const options = { branch: 'late', layers: 8 };
    expect(shapeOf(last(KURUCZ, { ...options, without: ['triangle'] }))).toBe('30*([31 32](33([34 35])))');
    expect(last(KURUCZ, options).fired.triangle).toBe(2);
    expect(shapeOf(last(KURUCZ, options))).toBe('30*([31 32])');
  });
});

describe('shrink', () => {
  /** A root with two equivalent children, which lead to `first` and to `second`. */
  function twins(first, second, rules) {
    const layer = last(`~(a & <>(b & <>${first}) & <>(b & <>${second} & true) & []true & [](b -> b & true) & ~~e)`, {
      layers: 2,
      ...rules,
    });
    const fresh = liftAt(layer, 1);
    const [x, y] = fresh.root.children.map(({ labels }) => labels[0]);
    for (const [from, to] of [
      [x, y],
      [y, x],
    ]) {
      for (const { polarised } of from.facts)
        if (!to.formulas.has(polarised)) fresh.addFact({ label: to, polarised, dependsOn: 0n });
    }
    for (let step = findShrinking(fresh); step; step = findShrinking(fresh)) shrink(fresh, step);
    return fresh;
  }

  test('as printed, it unites the subtrees of twins', () => {
    expect(shapeOf(twins('c', 'd', { shrink: 'as-printed' }))).toBe('6*(7(8, 10))');
  });

  test('repaired, it leaves them apart', () => {
    expect(shapeOf(twins('c', 'd'))).toBe('6*(7(8), 9(10))');
  });

  test('repaired, it deletes a subtree that its sibling simulates, and hands over the pasts', () => {
    const layer = twins('(c & d)', 'c');
    expect([shapeOf(layer), pastsOf(layer)]).toEqual(['6*(7(8))', ['1', '2+3', '4+5']]);
    expect(layer.labels.map(({ originals }) => originals.length)).toEqual([1, 1, 1]);
  });

  test('repaired, it takes a cluster of twins for no copy of one that has another label too', () => {
    const layer = twins('c', 'd');
    const [x, below, y, other] = layer.labels.slice(1);
    for (const { polarised } of x.facts)
      if (!below.formulas.has(polarised)) layer.addFact({ label: below, polarised, dependsOn: 0n });
    for (const { polarised } of below.facts)
      for (const label of [x, y])
        if (!label.formulas.has(polarised)) layer.addFact({ label, polarised, dependsOn: 0n });
    clusterInterval(layer, x.cluster, below.cluster);
    clusterInterval(layer, y.cluster, other.cluster);
    expect(findShrinking(layer)).toHaveProperty('role', 'stand-in');
  });
});

test('a walk ends at a layer that an earlier one simulates', () => {
  expect(walkOn('~[]~~<>a', { lift: 'deepest' }).stop).toEqual({ kind: 'simulated', layer: 5, by: 3 });
});
