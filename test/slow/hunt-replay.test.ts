import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, projectRoot } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';

test('a suspect is cleared by a walk that ends, and not by one that is cut', () => {
  const stored = readJson(join(projectRoot, 'corpus', 'findings', 'growth-ik4.json'));
  const folder = folderWith({
    // Its widths go up and down, and soon outgrow every budget.
    'cut.json': JSON.stringify({
      ...stored,
      formula: '[](a -> ([]b -> <>a) & <>b) & []~~<>e & []<>c -> false',
      logic: 'is4',
      branch: 'late',
      suspicion: { ...stored.suspicion, manner: 'doubling' },
    }),
    'ends.json': JSON.stringify({ ...stored, rules: { repetition: 'anywhere' } }),
  });
  expect(birel(['replay', folder])).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/cut.json: cannot tell, as the walk was cut.*\n.*ends.json: no longer shows/),
  });
});
