import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';

test('for a person: the formula as parsed, the verdict, and a small countermodel', () => {
  const { stdout, stderr, status } = birel(['decide', '((a)) ∨ ¬a']);
  expect(stdout.replace(/[\d.]+ ms/, 'T')).toBe(
    `a | ~a
invalid in IS4, by a countermodel of 2 worlds (lemmas, T)
  world  ≤  R  atoms
  0*     1  -  -
  1      -  -  a
  * root. Both relations are transitive, and both are reflexive.
`,
  );
  expect([stderr, status]).toEqual(['', 0]);
});

test('the JSON line has its fixed fields, and a certificate only on request', () => {
  const [line] = jsonLines(birel(['decide', 'a | ~a', '--json', '--certificate']).stdout);
  expect(line).toMatchObject({
    name: 'formula',
    formula: 'a | ~a',
    logic: 'is4',
    verdict: 'invalid',
    engine: 'lemmas',
    ms: expect.any(Number),
    countermodel: {
      worlds: 2,
      root: 0,
      le: [
        [0, 0],
        [0, 1],
        [1, 1],
      ],
      r: [
        [0, 0],
        [1, 1],
      ],
      valuation: { a: [1] },
    },
  });
  expect(birel(['decide', 'a | ~a', '--json']).stdout).not.toContain('countermodel');
});

test.each(['1', '3'])('with %s workers, results come in input order and pass `check`', (workers) => {
  const decided = birel([
    'decide',
    '--file',
    join(projectRoot, 'corpus/generated.csv'),
    '--json',
    '--certificate',
    '--workers',
    workers,
  ]);
  expect(jsonLines(decided.stdout).map(({ name, logic, verdict }) => [name, logic, verdict])).toEqual(
    corpusRows('generated.csv').map((row) => [row.name, row.logic, row.expected]),
  );
  expect(birel(['check', '-'], { input: decided.stdout })).toMatchObject({
    status: 0,
    stdout: '540 accepted, 0 rejected\n',
  });
});

test('under translation, the line holds what was decided, so it can be checked', () => {
  const { stdout } = birel(['decide', 'a | ~a', '--translate', 'negative', '--json', '--certificate']);
  expect(jsonLines(stdout)).toMatchObject([{ formula: '~(~~~a & ~~~~a)', original: 'a | ~a', verdict: 'valid' }]);
  expect(birel(['check', '-'], { input: stdout }).status).toBe(0);
});

describe('exit status', () => {
  test('1 for a verdict against what is expected', () => {
    const { status, stderr } = birel(['decide', '--file', '-'], { input: 'name,expected,formula\nlem,valid,a | ~a\n' });
    expect([status, stderr]).toEqual([1, 'birel: stdin:2: lem: invalid in is4, but expected valid\n']);
  });

  test('2 for a bad line, while the others are decided', () => {
    const { status, stdout, stderr } = birel(['decide', '--file', '-', '--json'], { input: 'a\nb &\nc -> c\n' });
    expect(jsonLines(stdout).map(({ verdict }) => verdict)).toEqual(['invalid', 'valid']);
    expect([status, stderr]).toEqual([2, 'birel: stdin:2:4: expected a formula after "&"\n']);
  });

  test('3 for unknown, with a reason', () => {
    const { status, stdout } = birel(['decide', hardFormula(), '--steps', '1000', '--json']);
    expect([status, jsonLines(stdout)[0].reason]).toEqual([3, expect.stringContaining('step limit of 1000 reached')]);
  });
});

test('`check` names each bad line, and goes on', () => {
  const good = birel(['decide', 'a | ~a', '--json', '--certificate']).stdout;
  const rejected = [good.replace('"worlds":2', '"worlds":1e9'), good.replace('"invalid"', '"valid"'), good].join('');
  expect(birel(['check', '-'], { input: rejected })).toMatchObject({
    status: 1,
    stdout: `stdin:1: rejected: a model has 1 to 100000 worlds, not 1000000000
stdin:2: rejected: "valid" comes without a proof; decide writes one under --certificate
1 accepted, 2 rejected
`,
  });
  expect(birel(['check', '-'], { input: `{"formula":\n${good}` })).toMatchObject({
    status: 2,
    stdout: '1 accepted, 0 rejected\n',
    stderr: expect.stringMatching(/^birel: stdin:1: not JSON/),
  });
});

test('a heap that is smaller than --memory loses no line, and ends no program', () => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=48' };
  const formula = birel(['generate', '--generator', 'binary-tree', '--size', '17']).stdout.trim();
  const flags = ['--engine', 'lemmas', '--memory', '100', '--json'];
  const { status, stdout } = birel(['decide', '--file', '-', ...flags], { env, input: `x -> x\n${formula}\ny -> y\n` });
  expect([status, ...jsonLines(stdout).map(({ verdict, reason }) => reason ?? verdict)]).toEqual([
    3,
    'valid',
    'memory limit of 100 MB reached',
    'valid',
  ]);
});
