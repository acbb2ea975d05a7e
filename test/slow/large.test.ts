import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';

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
    expect(birel(['check', '-'], { input: stdout })).toMatchObject({ status: 0, stderr: '' });
  });

  test('in a printed proof', () => {
    expect(birel(['decide', '--file', '-', '--draw', 'text'], { input: SHAPES.implications })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});

test('the findings kept in the corpus still show what they showed', () => {
  const folder = join(projectRoot, 'corpus', 'findings');
  const replayed = jsonLines(birel(['replay', folder, '--json']).stdout);
  expect(replayed.length).toBe(readdirSync(folder).length);
  for (const { file, finding } of replayed)
    expect(finding).toMatchObject({ id: readJson(file).id, message: readJson(file).message });
});
