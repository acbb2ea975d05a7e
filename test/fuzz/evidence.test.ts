import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blameOf } from '../../src/decide/blame-of.js';
import { resultOf } from '../../src/decide/result-of.js';
import { faultEvidence } from '../../src/fuzz/evidence.js';
import { picture } from '../../src/render/elements.js';
import { modelDiagram } from '../../src/render/pictures/model-diagram.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { projectRoot } from '../support/cli.js';
import { readJson } from '../support/files.js';

const finding = readJson(join(projectRoot, 'corpus', 'findings', 'printed-shrink-ik4.json'));
const problem = { formula: parseFormula(finding.formula), logic: finding.logic };
const ofDecide = async () =>
  (await resultOf({ name: 'formula', ...problem }, { engine: 'auto', limits: {}, certificate: 'small' })).countermodel;

test('a report draws the countermodel that `decide` would, and not the larger one of the finding', async () => {
  const small = await ofDecide();
  expect([finding.countermodel.worlds, small.worlds]).toEqual([5, 3]);
  expect(await faultEvidence(finding)).toEqual(await picture(modelDiagram(small, 'ik4'), 'The countermodel.'));
});

test('blame starts from that countermodel too', async () => {
  const blame = await blameOf(problem, { shrink: 'as-printed' }, finding.countermodel);
  expect(blame).toMatchObject({ countermodel: await ofDecide(), branch: expect.anything() });
});

test('a report draws no countermodel for a finding whose formula was edited into a theorem', async () => {
  expect(await faultEvidence({ ...finding, formula: 'a -> a' })).toBeUndefined();
});
