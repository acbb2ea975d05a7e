import { expect, test } from 'vitest';
import { widthOf } from '../../src/engines/layers/index.js';
import { WALKS } from '../../src/playground/page/examples.js';
import { glossed, RULE_TERMS, WORDS } from '../../src/playground/page/glossary.js';
import { linkTo, stateIn } from '../../src/playground/page/state.js';
import { chainOf, closureOf, firstDrawn, walkView } from '../../src/playground/worker/walk-view.js';

const examples = Object.fromEntries(
  Object.values(WALKS).flatMap((group) => group.map(({ name, state }) => [name, state])),
);
const viewOf = (setup, count = 0) => {
  const chain = chainOf(setup, { order: setup.order, count });
  return walkView(setup, chain, firstDrawn(chain, Infinity));
};

test('a released link keeps its meaning and its text', () => {
  const link = '#formula=a+%7C+%7Ea&logic=ik4&view=walk&branch=late&order=widest&without=leaf&lifts=0%2C1%2B1&world=1';
  expect(stateIn(link)).toMatchObject({ formula: 'a | ~a', notation: '', shrink: 'repaired', lifts: ['0', '1+1'] });
  expect(linkTo(stateIn(link))).toBe(link);
});

test.each(Object.entries(examples))('%s makes all its lifts, and its link holds it', (_, state) => {
  expect(viewOf(state).lifts).toEqual(state.lifts);
  expect(stateIn(linkTo({ ...stateIn(''), ...state }))).toMatchObject(state);
});

test("Kurucz's walk does what the page says", () => {
  const state = examples["Kurucz's walk"];
  const { ending, fired } = viewOf(state, 20);
  expect(ending).toBe('layer 11 is simulated by layer 9');
  expect(fired.slice(0, 6)).toEqual([[], [], [], [], [], ['leaf']]);
  expect(viewOf({ ...state, without: ['leaf'] }, 8).widths.slice(-3)).toEqual([21, 23, 25]);
});

test.each([
  ['IS4', 3, 0, 1],
  ['IK4', 2, -1, 2],
])(
  'the counterexample in %s gains %i labels a layer, and older layers leave the picture',
  async (logic, gain, offset, worlds) => {
    const state = examples[`Counterexample in ${logic}`];
    const { widths, ending, labels, firstDrawn } = viewOf(state, 15);
    expect(widths.slice(2)).toEqual(Array.from({ length: 19 }, (_, at) => gain * (at + 2) + offset));
    expect(ending).toBeUndefined();
    expect(firstDrawn).toBeGreaterThan(0);
    expect(labels).toHaveLength(widths.slice(firstDrawn).reduce((sum, width) => sum + width));
    expect((await closureOf(state)).result.countermodel.worlds).toBe(worlds);
  },
);

test.each([
  ['IS4', 8, 'twins 21 and 23'],
  ['IK4', 4, 'twins 8 and 9'],
])('in %s the printed shrink closes an invalid formula, and the repaired one does not', async (logic, layer, twins) => {
  const state = examples[`Printed shrink in ${logic}`];
  expect(viewOf({ ...state, lifts: state.lifts.slice(0, layer) }).notes).toContain(twins);
  expect(viewOf(state)).toMatchObject({ isClosed: true, isCut: false });
  const { merge } = chainOf(state);
  expect([merge.layer, `twins ${merge.first} and ${merge.last}`]).toEqual([layer, twins]);
  expect(widthOf(merge.after)).toBe(widthOf(merge.before) - 1);
  expect(chainOf({ ...state, shrink: 'repaired' }).merge).toBeUndefined();
  expect(await closureOf(state)).toMatchObject({ result: { verdict: 'invalid' }, isUnsound: true });
  expect(viewOf({ ...state, shrink: 'repaired' }, 20).isClosed).toBe(false);
  expect(await closureOf({ ...state, without: ['shrink'] })).toMatchObject({ isUnsound: false });
});

test('a text keeps its letters when its terms are marked', () => {
  const texts = [...WORDS, ...Object.values(RULE_TERMS)].map(({ meaning }) => meaning);
  for (const text of [...texts, ...Object.values(examples).map((state) => viewOf(state).notes)])
    expect(
      glossed(text)
        .map(({ text, stop = '' }) => text + stop)
        .join(''),
    ).toBe(text);
  const terms = glossed('The lift order lifts an unhappy formula, and a leaf loop is a loop rule.');
  expect(terms.flatMap(({ term }) => term?.name ?? [])).toEqual([
    'lift order',
    'lift',
    'unhappy',
    'leaf loop',
    'loop rule',
  ]);
});
