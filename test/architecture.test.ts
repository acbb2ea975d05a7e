/** The table in docs/architecture.md is the one statement of the import order. This holds the code to it. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ENGINES } from '../src/engines/registry.js';
import { projectRoot } from './support/cli.js';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const [table] = /^\| Folder .*?\n\n/ms.exec(read('docs/architecture.md'));
const ROWS = table
  .split('\n')
  .map((row) => [...(row.split('|')[1] ?? '').matchAll(/`(.*?)`/g)].map(([, folder]) => folder));

const isIn = (path, folder) => `${path}/`.startsWith(`${folder}/`);
const folderOf = (path) => ROWS.flat().find((folder) => isIn(path, folder));
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));
const engineOf = (path) => ENGINES.find((name) => isIn(path, `src/engines/${name}`));

function mayImport(from, to) {
  if (from === 'src/engines/kruskal/audit.ts') return /kruskal\/trace|broken-invariant|kernel\/lemma-terms/.test(to);
  if (engineOf(from) && engineOf(to)) return engineOf(from) === engineOf(to);
  if (engineOf(to) === 'layers' && !isIn(from, 'src/engines') && !/layers\/(index|options)\.js$/.test(to)) return false;
  if (rowOf(from) < 0 || rowOf(to) < 0) return false;
  if (folderOf(from) === folderOf(to)) return true;
  return folderOf(from) === 'src/kernel' ? folderOf(to) === 'src/formula' : rowOf(from) < rowOf(to);
}

const IMPORTS = ['src', 'generators', 'bench']
  .flatMap((top) => readdirSync(join(projectRoot, top), { recursive: true }).map((path) => join(top, path)))
  .filter((path) => /\.tsx?$/.test(path))
  .flatMap((from) =>
    [...read(from).matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, to]) => [from, join(dirname(from), to)]),
  );

test('imports point one way', () => {
  expect(IMPORTS.length).toBeGreaterThan(500);
  expect(IMPORTS.filter(([from, to]) => !mayImport(from, to))).toEqual([]);
});

test.each([
  ['src/runs/merge.ts', 'src/fuzz/trial.js'],
  ['src/hunt/episode.ts', 'src/fuzz/trial.js'],
  ['src/engines/layers/walk.ts', 'src/engines/lemmas/options.js'],
  ['src/engines/kruskal/audit.ts', 'src/engines/kruskal/layer.js'],
  ['src/growth/walker.ts', 'src/engines/layers/walk.js'],
  ['src/kernel/certify.ts', 'src/support/random.js'],
  ['src/kernel/certify.ts', 'src/syntax/parse.js'],
  ['src/endless-kernel/sentences.ts', 'src/engines/layers/index.js'],
  ['src/unlisted/new.ts', 'src/syntax/parse.js'],
])('%s may not import %s', (from, to) => expect(mayImport(from, to)).toBe(false));
