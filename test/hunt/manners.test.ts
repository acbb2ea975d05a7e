import { expect, test } from 'vitest';
import { doublingIn } from '../../src/growth/signs.js';
import { Walker } from '../../src/growth/walker.js';
import { suspectEvidence } from '../../src/hunt/evidence.js';
import { describeHunted } from '../../src/hunt/findings.js';
import { examine } from '../../src/hunt/suspects.js';
import { followUp, probe } from '../../src/hunt/targets.js';
import { html } from '../../src/render/html.js';

const walked = (formula, more) => ({ formula, logic: 'is4', branch: 'left', lift: 'root', rules: {}, ...more });
const cellsOf = (triple, more) => followUp({ ...triple, target: 'layers', ...more }).cells;
const DOUBLING = walked('~<>[]false & [](a -> <>b & <>a) -> []b', { logic: 'ik4', branch: 'late' });

test('growth that doubles is a suspect, and is said to have no law', () => {
  expect(describeHunted(examine(DOUBLING).finding)).toMatch(
    /about doubles.*3072 labels in layer 12\n {2}No law was found/,
  );
});

test('growth that is steep but short, or only quadratic, does not count as doubling', () => {
  const sign = (widths) => doublingIn({ outcome: 'cut', growth: widths.map((labels) => ({ labels })) }, 'evidence');
  expect(sign([1, 1, 3, 9, 19, 39, 79, 159, 319, 639, 1279])).toEqual({ manner: 'doubling', period: 1, start: 1 });
  expect(sign([1, 2, 16, 82, 366, 98, 308, 1240])).toBeUndefined();
  expect(sign(Array.from({ length: 40 }, (_, height) => 1 + height ** 2))).toBeUndefined();
});

test('a saturation that does not end is a suspect, which the ◇-loop stops', () => {
  const endless = walked('~([]<>a & []<>~a)', { rules: { without: ['dia'] } });
  expect(cellsOf(endless)).toMatchObject({ class: 'suspect', manner: 'saturation', stopped: 'with dia' });
  expect(cellsOf({ ...endless, rules: {} }).class).toBe('ended');
});

test('the follow-up settles a walk that the probe cut', () => {
  const triple = walked('[]<>a & []<>b & []~~c -> false', { lift: 'widest', rules: { repetition: 'anywhere' } });
  const walker = new Walker(triple, triple.rules);
  walker.walk(3);
  const probeSteps = walker.steps;
  expect(probe({ ...triple, target: 'layers', probeSteps }).cells).toMatchObject({
    class: 'long',
    reason: expect.stringContaining('not followed up'),
  });
  expect(cellsOf(triple, { probeSteps }).class).toBe('ended');
});

test('the terminal and the report give the law, and the report keeps its lines', async () => {
  const { finding, fired } = examine(walked('~(<>true & []<>true & []~~a)', { logic: 'ik4' }));
  const { markup } = html`${await suspectEvidence(finding)}`;
  for (const text of [describeHunted(finding), markup]) expect(text).toContain('layer n = r (C s)ⁿ⁻¹ C\n');
  expect([markup.includes('\\u000a'), fired]).toEqual([false, { dia: 1 }]);
});
