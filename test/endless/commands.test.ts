import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { checkEndless, explore } from '../support/library.js';

const SMALLEST = ['[]<>~~a -> []a', '--logic', 'ik4'];
const STORED = join(projectRoot, 'test/samples/v1/endless.jsonl');
const stored = () => JSON.parse(readFileSync(STORED, 'utf8').split('\n')[0]);

test('`walk --prove` gives a proof that names its variant', () => {
  const { status, stdout } = birel(['walk', ...SMALLEST, '--prove', '--json', '--without', 'leaf']);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { outcome: 'endless', proof: { variant: { without: ['leaf'], shrink: 'repaired', repetition: 'as-printed' } } },
  ]);
});

test('`check` accepts stored proofs, and rejects one that is forged, missing, or about something else', () => {
  const line = stored();
  const forged = [
    { ...line, proof: { ...line.proof, variant: { ...line.proof.variant, repetition: 'anywhere' } } },
    { ...line, proof: undefined },
    { ...line, formula: 'a' },
    { ...line, logic: 'is4' },
    { ...line, rules: { without: ['box'] } },
  ];
  const input = readFileSync(STORED, 'utf8') + forged.map((each) => JSON.stringify(each)).join('\n');
  const { status, stdout } = birel(['check', '-', '--json'], { input });
  expect([status, jsonLines(stdout).map((each) => each.reason ?? each.outcome)]).toEqual([
    1,
    [
      'endless',
      'endless',
      expect.stringMatching(/^the sentence "no triangle pair, .*" is false/),
      'it has no proof',
      'its proof is about another formula or logic',
      'its proof is about another formula or logic',
      'its proof is about other rules',
    ],
  ]);
});

test.each([
  [['a -> a'], 'it ends'],
  [['~([]<>a & []<>~a)', '--without', 'dia', '--steps', '300000'], 'within one layer'],
  [
    [...SMALLEST, '--rules', join(projectRoot, 'test/samples/rules/triangle-again.mjs')],
    'a rule of your own is a program',
  ],
])('without a proof of %j, `--draw smt` prints nothing and says why', (words, why) => {
  expect(birel(['walk', ...words, '--draw', 'smt'])).toMatchObject({
    status: 3,
    stdout: '',
    stderr: expect.stringContaining(why),
  });
});

test('`check` is not green for a walk without a proof', () => {
  expect(birel(['check', '-'], { input: birel(['walk', 'a', '--json']).stdout }).status).toBe(3);
});

test('the library proves what it explores, and checks that', async () => {
  const found = await explore(SMALLEST[0], { logic: 'ik4' });
  expect([found.outcome, await checkEndless(found)]).toMatchObject(['endless', { status: 'accepted' }]);
});
