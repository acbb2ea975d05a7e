import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildMutant } from '../faults/build.js';
import { FAULTS } from '../faults/faults.js';
import { birel, builtCommand, jsonLines, projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { folderWith } from '../support/files.js';

const hard = () => birel(['generate', '--generator', 'pigeonhole', '--size', '15']).stdout.trim();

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
    const { status, stdout } = birel(['decide', hard(), '--timeout', '0.2', '--json']);
    expect([status, jsonLines(stdout)[0].reason]).toEqual([3, expect.stringContaining('time limit of 0.2 s reached')]);
  });

  test('130 for Ctrl-C in the middle of a search', async () => {
    const child = spawn(process.execPath, [builtCommand, 'decide', '--file', '-']);
    child.stdin.end(`a\n${hard()}\n`);
    await once(child.stdout, 'data');
    setTimeout(() => child.kill('SIGINT'), 300);
    expect(await once(child, 'exit')).toEqual([130, null]);
  });

  test('1, and no verdict, for a certificate that the kernel rejects', async () => {
    const broken = await buildMutant({
      ...FAULTS.find(({ name }) => name === 'reflexivity in IK4'),
      name: 'for decide',
    });
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [broken, 'decide', '[]a -> a', '--logic', 'ik4', '--json'],
      { encoding: 'utf8' },
    );
    expect([status, jsonLines(stdout)[0].verdict]).toEqual([1, 'unknown']);
    expect(stderr).toContain(
      'internal error: the lemmas engine claimed "valid", but the kernel rejects its certificate',
    );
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

describe('at the limit on nesting, nothing overflows the stack', () => {
  const depth = 99_000;
  const SHAPES = {
    negations: `${'~'.repeat(depth)}a`,
    modalities: `${'[]<>'.repeat(depth / 2)}a`,
    implications: `${'a -> '.repeat(depth)}a`,
    equivalences: `${'(a <-> '.repeat(depth)}b${')'.repeat(depth)}`,
  };

  test.each(['lemmas', 'layers', 'bounded'])('in the engine %s, or in `check`', (engine) => {
    const folder = folderWith({ 'deep.txt': Object.values(SHAPES).join('\n') });
    const { stdout, stderr } = birel([
      'decide',
      '--file',
      folder,
      '--engine',
      engine,
      '--steps',
      '1e6',
      '--json',
      '--certificate',
    ]);
    expect([jsonLines(stdout).length, stderr]).toEqual([4, '']);
    expect(birel(['check', '-'], { input: stdout })).toMatchObject({ status: 0, stderr: '' });
  });

  test('in a printed proof', () => {
    expect(birel(['decide', '--file', '-', '--draw', 'text'], { input: SHAPES.implications })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});
