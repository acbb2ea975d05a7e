import { expect, test } from 'vitest';
import { blameFor, blameOf } from '../../../src/decide/blame-of.js';
import { judge } from '../../../src/engines/layers/blame/withholding.js';
import { decideProblem } from '../../../src/engines/portfolio.js';
import { blameSchema } from '../../../src/formats/blame-schema.js';
import { describeFault, faultEvidence } from '../../../src/fuzz/evidence.js';
import { blameAsText } from '../../../src/render/explain/explain-blame.js';
import { html } from '../../../src/render/html.js';
import { loadedRules } from '../../../src/rules/rule-module.js';
import { walkAsAsked } from '../../../src/walks/walk-result.js';
import { problem, TWIN_MERGE } from '../../support/formulas.js';

const MERGE = `({ labels }) => {
  for (const x of labels) {
    const y = labels.find((other) => other.colour === x.colour && x.sees(other) && !other.sees(x));
    if (y) return { merge: y, into: x };
  }
}`;
const merging = (...names) => ({
  rules: {
    file: 'merge.mjs',
    source: `export const rules = [${names.map((name) => `{ name: '${name}', apply: ${MERGE} }`)}];`,
  },
});
const PRINTED = { shrink: 'as-printed' };
const NO_ATOMS = '~[][]false & [][][]false -> []false';
const CHAIN = '(<>a -> [][][][]false) -> [][][]~a';
const ALTERNATING = '~<>(p & <>(q & <>(p & <>(q & <>p)))) -> [](p -> [](q -> [](p -> [](q -> false))))';

async function blamed(text, logic, layers) {
  const posed = problem(text, logic);
  const options = { engine: 'layers', limits: { steps: 100_000 }, layers };
  const decision = await decideProblem(posed, { ...options, layers: await loadedRules(layers) });
  return blameFor(posed, decision, options);
}

test.each([
  [NO_ATOMS, 'ik4', PRINTED, 'wholly', ['shrink', 'box']],
  [TWIN_MERGE.ik4, 'ik4', PRINTED, 'wholly', ['shrink']],
  [TWIN_MERGE.is4, 'is4', PRINTED, 'wholly', ['shrink']],
  [ALTERNATING, 'is4', merging('mine'), 'wholly', ['mine']],
  [CHAIN, 'ik4', merging('mine'), 'as lifted', ['mine']],
])('%s: the branch closes, but not without the rule to blame', async (text, logic, layers, borneOut, rules) => {
  const blame = await blamed(text, logic, layers);
  const { walk, firings, shown } = blame.branch;
  expect(blame.branch).toMatchObject({ borneOut, blamed: 'alone', isComplete: true });
  expect(firings.filter(({ isBlamed }) => isBlamed).map(({ rule }) => rule)).toEqual(rules);
  expect(firings[shown.firing]).toMatchObject({ rule: rules[0], fitsBefore: true, fitsAfter: rules.length > 1 });
  const chain = walkAsAsked(problem(text, logic), await loadedRules({ ...walk, ...layers }), {});
  expect(chain.closedLayer.height).toBe(blame.branch.lifts.length);
  expect(blameSchema.parse(JSON.parse(JSON.stringify(blame)))).toEqual(blame);
});

test('where one rule stands in for another, none is to blame alone', async () => {
  const blame = await blamed(CHAIN, 'ik4', merging('first', 'second'));
  expect(blame.branch.blamed).toBe('together');
  expect(blameAsText(blame, 'ik4')).toMatch(/No firing is to blame alone.*\n {2}your rule first in layer 4/);
});

test('each firing that is needed is blamed, and no idle one', () => {
  const firings = [1, 2, 3, 4].map((layer) => ({ rule: 'mine', layer, earlier: 0 }));
  const staysOpen = (withholds) => [2, 3].some((height) => withholds({ height, fired: {} }, 'mine'));
  expect(judge(firings, {}, staysOpen).culprits.map(({ layer }) => layer)).toEqual([2, 3]);
  expect(judge(firings, {}, () => undefined)).toEqual({ blamed: 'none', culprits: [], isComplete: false });
});

test('sound rules get no blame, and a valid formula none', async () => {
  const { countermodel } = await blamed(NO_ATOMS, 'ik4', PRINTED);
  expect(await blameOf(problem(NO_ATOMS, 'ik4'), {}, countermodel)).toEqual({
    countermodel,
    reason: 'each one that was tried stays open',
  });
  const closed = { verdict: 'unknown', closed: true, ms: 0 };
  expect(await blameFor(problem('a -> a'), closed, { limits: {} })).toBeUndefined();
});

test('a finding is drawn from its data, unless that is forged', async () => {
  const blame = await blamed(NO_ATOMS, 'ik4', PRINTED);
  const finding = { kind: 'unsound-closure', message: 'closes', formula: NO_ATOMS, logic: 'ik4', blame };
  expect(describeFault(finding, 'f.json')).toMatch(/To blame: the printed shrink.*birel walk .*birel replay f.json$/s);
  const { markup } = html`${await faultEvidence(finding)}`;
  expect(markup.match(/<svg/g)).toHaveLength(2);
  expect(markup).toContain('Layer 4 after shrink fires');
  expect(markup).toMatch(/then lifts\n {2}0 /);
  const countermodel = { ...blame.countermodel, r: [] };
  expect(describeFault({ ...finding, blame: { ...blame, countermodel } })).not.toContain('checked');
  expect(blameSchema.safeParse({ ...blame, branch: { ...blame.branch, formulas: [['false']] } }).success).toBe(false);
});
