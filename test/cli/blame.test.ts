import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, builtCommand, projectRoot, scratchFolder } from '../support/cli.js';
import { TWIN_MERGE } from '../support/formulas.js';

const PRINTED = ['~[][]false & [][][]false -> []false', '--logic', 'ik4', '--shrink', 'as-printed'];
const EAGER = ['~(<>a & []~[]a & []~<>a)', '--logic', 'ik4', '--rules', join(projectRoot, 'examples/eager-loop.mjs')];

function pasted(text, more = '') {
  const [, rest] = /^ *birel (walk .*)$/m.exec(text);
  return execSync(`"${process.execPath}" "${builtCommand}" ${rest} ${more}`, { encoding: 'utf8' });
}

test("decide --explain blames the user's rule, and its walk shows the layer that closes", () => {
  const { stdout, status } = birel(['decide', ...EAGER, '--explain']);
  expect(status).toBe(3);
  expect(stdout).toContain('countermodel of 3 worlds');
  expect(stdout).toContain('To blame: your rule eager in layer 3, where 8 is merged into 7.');
  expect(stdout).toMatch(/^ {2}7 +8 +4 +7 9 +4 5 +a•.*\n {2}8 +9 +5 +\(gone\)/m);
  const walk = pasted(stdout);
  expect(walk).toMatch(/^ {2}3 .* eager +\(closes\)$/m);
  expect(walk).toMatch(/suricata 9\.\n {2}Your rule eager fires: 8 is merged into 7\.\n {2}Every saturation/);
  expect(walk).toContain('one branch only');
});

test('the verdict stays, and a branch that no named order gives is spelled out', () => {
  const { stdout } = birel(['decide', TWIN_MERGE.is4, '--shrink', 'as-printed', '--explain', '--json']);
  const { verdict, blame, explanation } = JSON.parse(stdout);
  expect(verdict).toBe('invalid');
  expect(blame.branch.walk.branch).toMatch(/^[LR]+$/);
  const { outcome, widths, fired, closedLayer, explanation: told } = JSON.parse(pasted(explanation, '--json'));
  const [first, last] = blame.branch.firings[blame.branch.shown.firing].labels;
  expect([outcome, closedLayer.height, fired.shrink]).toEqual(['closed', widths.length, 1]);
  expect(told).toContain(`Shrink fires on the twins ${first} and ${last}`);
});

test('decide --draw has the countermodel and the layer before and after', () => {
  const { stdout } = birel(['decide', ...PRINTED, '--engine', 'layers', '--draw', 'dot']);
  for (const title of ['The countermodel', 'Layer 4 before shrink fires', 'Layer 4 after shrink fires'])
    expect(stdout).toContain(title);
  expect(stdout.match(/#ffe3c2/g)).toHaveLength(3);
});

test('a finding is explained, and a replay that runs out of budget cannot tell', () => {
  const [file, out] = ['starved.json', 'reduced.json'].map((name) => join(scratchFolder(), name));
  const released = JSON.parse(readFileSync(join(projectRoot, 'corpus/findings/printed-shrink-ik4.json'), 'utf8'));
  writeFileSync(file, JSON.stringify({ ...released, formula: PRINTED[0] }));
  birel(['reduce', file, '--out', out]);
  const finding = JSON.parse(readFileSync(out, 'utf8'));
  expect(finding.blame.branch.firings).toContainEqual(expect.objectContaining({ rule: 'shrink', isBlamed: true }));
  finding.checks[0].options.limits.steps = 50;
  writeFileSync(file, JSON.stringify(finding));
  expect(birel(['replay', file])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('cannot tell, as the layered engine ran out of budget'),
  });
});
