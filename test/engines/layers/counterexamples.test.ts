/** The closed forms of docs/paper.md. */
import { describe, expect, test } from 'vitest';
import { formulaOf, isInput } from '../../../src/engines/layers/formula-set.js';
import { Abbreviations } from '../../../src/formula/abbreviate.js';
import { OUR_NOTATION } from '../../../src/formula/print.js';
import { walkOn } from '../../support/layers.js';

const cluster = (isReflexive, ...labels) => ({ isReflexive, labels: labels.map((label) => label.toSorted()).sort() });

const COMMON = { is4: ['<>a•', '<>b•', '~~c•', '~c°'], ik4: ['true•', '<>true•', '~~a•', '~a°', 'false°'] };
const FORMS = [
  {
    formula: '[]<>a & []<>b & []~~c -> false',
    logic: 'is4',
    lift: 'widest',
    r: cluster(true, [...COMMON.is4, '[]<>a•', '[]<>b•', '[]~~c•', '[]<>a & []<>b•', '[]<>a & []<>b & []~~c•']),
    C: cluster(true, [...COMMON.is4, 'a•'], [...COMMON.is4, 'b•']),
    s: cluster(true, [...COMMON.is4, 'a•', 'c•']),
    suricata: cluster(true, [...COMMON.is4, 'a•', 'c•', 'false°']),
  },
  {
    formula: '~(<>true & []<>true & []~~a)',
    logic: 'ik4',
    lift: 'root',
    r: cluster(false, ['<>true•', '[]<>true•', '[]~~a•', '<>true & []<>true•', '<>true & []<>true & []~~a•']),
    C: cluster(true, COMMON.ik4),
    s: cluster(false, [...COMMON.ik4, 'a•']),
    suricata: cluster(false, [...COMMON.ik4, 'a•']),
  },
];

describe.each(['repaired', 'as-printed'])('under shrink %s', (shrink) => {
  test.each(FORMS)('$formula has its closed form for 100 layers', ({ formula, logic, lift, r, C, s, suricata }) => {
    const { outcome, layers, lifts } = walkOn(formula, { logic, lift, shrink, layers: 101 });
    expect([outcome, layers.length]).toEqual(['cut', 101]);
    const names = new Abbreviations(layers[0].setting.store, OUR_NOTATION);
    const print = ({ polarised }) => names.print(formulaOf(polarised)) + (isInput(polarised) ? '•' : '°');
    for (const layer of layers.slice(2)) {
      const chain = [layer.root];
      while (chain.at(-1).children.length === 1) chain.push(chain.at(-1).children[0]);
      const found = chain.map(({ isReflexive, labels }) =>
        cluster(isReflexive, ...labels.map(({ facts }) => facts.map(print))),
      );
      const closedForm = [
        r,
        C,
        suricata,
        C,
        ...Array(layer.height - 2)
          .fill([s, C])
          .flat(),
      ];
      expect(JSON.stringify(found)).toBe(JSON.stringify(closedForm));
      expect(chain.at(-1).children).toEqual([]);
      expect(chain.indexOf(layer.suricata.cluster)).toBe(2);
      if (layer.height > 2) expect(layer.fired).toEqual({});
      if (layer.height < 100) expect(chain.indexOf(lifts[layer.height].label.cluster)).toBe(1);
    }
  });
});
