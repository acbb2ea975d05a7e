import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { casesOf, folderWith, readJson } from '../support/files.js';
import { findingsIn, fuzz } from '../support/runs.js';

describe('at the limit on nesting, nothing overflows the stack', () => {
  const depth = 99_000;
  const SHAPES = {
    negations: `${'~'.repeat(depth)}a`,
    modalities: `${'[]<>'.repeat(depth / 2)}a`,
    implications: `${'a -> '.repeat(depth)}a`,
    equivalences: `${'(a <-> '.repeat(depth)}b${')'.repeat(depth)}`,
  };

  test.each(['lemmas', 'kruskal', 'layers', 'bounded'])('in the engine %s, or in `check`', (engine) => {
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
    const hasCertificate = jsonLines(stdout).some(({ verdict }) => verdict !== 'unknown');
    expect(birel(['check', '-'], { input: stdout })).toMatchObject(
      hasCertificate ? { status: 0, stderr: '' } : { status: 3, stderr: 'birel: no certificate was checked\n' },
    );
  });

  test('in a printed proof', () => {
    expect(birel(['decide', '--file', '-', '--draw', 'text'], { input: SHAPES.implications })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});

describe("a countermodel over the kernel's limit", () => {
  const file = join(projectRoot, 'test', 'samples', 'reported', 'shared-subtrees.txt');
  const flags = ['--file', file, '--logic', 'ik4', '--engine', 'kruskal'];
  const reason = "the countermodel is over the kernel's limit: a model has 1 to 100000 worlds, not 131071";

  test('gives unknown', () => {
    const { status, stdout, stderr } = birel(['decide', ...flags, '--json']);
    expect([status, stderr, jsonLines(stdout)]).toMatchObject([3, '', [{ verdict: 'unknown', reason }]]);
  });

  test('is no finding', () => {
    const { out, status } = fuzz([...flags, '--steps', '1e8', '--hang-after', '150', '--workers', '1']);
    expect([status, findingsIn(out)]).toEqual([3, []]);
    expect(casesOf(out)).toMatchObject([{ verdict: 'unknown', reason }]);
  });
});

test('the findings kept in the corpus still show what they showed', () => {
  const folder = join(projectRoot, 'corpus', 'findings');
  const replayed = jsonLines(birel(['replay', folder, '--json']).stdout);
  expect(replayed.length).toBe(readdirSync(folder).length);
  for (const { file, finding } of replayed)
    expect(finding).toMatchObject({ id: readJson(file).id, message: readJson(file).message });
});

test('a conjunction of half a million atoms implies one of them, within the memory budget', () => {
  const balanced = (from, to) =>
    to - from === 1 ? `p${from}` : `(${balanced(from, (from + to) >> 1)} & ${balanced((from + to) >> 1, to)})`;
  const folder = folderWith({
    'wide.txt': `${balanced(0, 499_999)} -> p77777`,
    'peak.cjs': "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
  });
  const { stdout, stderr } = birel(['decide', '--file', join(folder, 'wide.txt'), '--json'], {
    env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=4096 --require ${join(folder, 'peak.cjs')}` },
  });
  expect(jsonLines(stdout)[0].verdict).toBe('valid');
  expect(Number(stderr) / 1024).toBeGreaterThan(50);
  expect(Number(stderr) / 1024).toBeLessThan(512);
});
