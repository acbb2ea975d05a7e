import { expect, test } from 'vitest';
import { LOGICS } from '../../src/formula/logic.js';
import { drawCube } from '../../src/render/cube/draw-cube.js';
import { birel, jsonLines } from '../support/cli.js';
import { problem } from '../support/formulas.js';

const decide = (formula, ...flags) => birel(['decide', formula, ...flags]);

test('a reader gets the frontier, and on request its certificates', () => {
  const { stdout, status } = decide('[]a -> a', '--logic', 'all', '--explain');
  expect([status, ...stdout.split('\n').slice(0, 3)]).toEqual([
    0,
    '[]a -> a',
    'valid in 4 of 15 logics; the weakest is IT',
    'invalid in 11 of 15 logics; the strongest are IKDB, IKD45 and IKB5',
  ]);
  expect(stdout.match(/(?<=^(in)?valid in )\w+(?=, by)/gm)).toEqual(['IT', 'IKDB', 'IKD45', 'IKB5']);
  expect(stdout).toContain('Proof in labITs');
});

test('a file gets a line a formula, whatever logic it names itself', () => {
  const input = 'name,logic,formula\nd,,[]a -> <>a\nown,IKT,[]a -> a\n';
  expect(birel(['decide', '-', '--logic', 'all'], { input }).stdout).toBe(
    'd  valid from ikd; invalid up to ikb5  []a -> <>a\nown  valid from it; invalid up to ikdb,ikd45,ikb5  []a -> a\n',
  );
});

test('the JSON lines pass `check`, and do not depend on the workers', () => {
  const input = '[]a -> a\n<>a -> []<>a\na | ~a\n';
  const [one, two] = ['1', '2'].map(
    (workers) =>
      birel(['decide', '-', '--logic', 'all', '--json', '--certificate', '--workers', workers], { input }).stdout,
  );
  const timeless = (text) => jsonLines(text).map(({ ms, ...result }) => result);
  expect(timeless(one).map(({ logic }) => logic)).toEqual([...LOGICS, ...LOGICS, ...LOGICS]);
  expect(timeless(two)).toEqual(timeless(one));
  expect(one).toContain('"inheritedFrom":"it"');
  expect(birel(['check', '-'], { input: one }).stdout).toBe('45 accepted, 0 rejected\n');
});

test('a list keeps its order, under the main names, and `both` is as it was', () => {
  const logicsFor = (choice) =>
    jsonLines(decide('a -> a', '--logic', choice, '--json').stdout).map(
      ({ logic, inheritedFrom }) => inheritedFrom ?? logic,
    );
  expect([logicsFor('MIPC,id4,ik'), logicsFor('both')]).toEqual([
    ['is5', 'ikd4', 'ik'],
    ['is4', 'ik4'],
  ]);
});

test('the logics that refuse an assumption do not cost the others their results', () => {
  const { stdout, stderr, status } = decide('[][][]a', '--assume', 'a', '--logic', 'all', '--json', '--certificate');
  expect([status, stderr]).toEqual([2, expect.stringContaining('IK, IKD, IT, IKB, IKDB')]);
  expect(jsonLines(stdout).map(({ verdict }) => verdict)).toEqual(Array(9).fill('valid'));
  expect(birel(['check', '-'], { input: stdout }).stdout).toBe('9 accepted, 0 rejected\n');
});

test('what stays unknown is said, with its reason', () => {
  expect(decide('[]a -> a', '--logic', 'all', '--steps', '1')).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/unknown in all 15 logics\n.*step limit of 1 reached/),
  });
});

test.each([
  [['--logic', 'all', '--engine', 'layers'], 'the engine layers does not support IK,'],
  [['--logic', 'ik,it', '--draw', 'svg'], 'writes one document'],
])('%j is refused', (flags, message) =>
  expect(decide('a', ...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) }),
);

test.each([
  ['text', /\[([+-])(\w+)\]/g],
  ['dot', /<b>([+-])(\w+)</g],
  ['svg', /bold[^>]*>([+-]|&#45;)(\w+)</g],
  ['latex', /frontier\] .*\{\$(.)\$(\w+)\}/g],
])("as %s, the cube marks its frontier, and users' text stays text", async (drawing, marked) => {
  const verdicts = Object.fromEntries(LOGICS.map((logic) => [logic, logic === 'ik' ? 'invalid' : 'valid']));
  const picture = await drawCube(verdicts, problem('atom"<i>\\\\input%"'), drawing);
  expect([...picture.matchAll(marked)].map(([, sign, name]) => (sign === '+' ? name : `not ${name}`)).sort()).toEqual([
    'IK4',
    'IK5',
    'IKB',
    'IKD',
    'not IK',
  ]);
  if (drawing !== 'text') expect(picture).not.toMatch(drawing === 'latex' ? /\\input|%/ : /<i>/);
});
