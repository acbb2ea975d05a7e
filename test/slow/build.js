import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleCommand } from '../../scripts/build/bundle.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** A place from which a build finds the dependencies. */
const folderFor = ({ part, name }) =>
  join(root, 'node_modules', '.cache', 'mutants', `${part}-${name}`.replace(/\W+/g, '-'));

function planting({ name, file, from, to }) {
  const path = join(root, file);
  const pieces = readFileSync(path, 'utf8').split(from);
  if (pieces.length !== 2) throw new Error(`"${name}" matches ${file} ${pieces.length - 1} times`);
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, (loaded) =>
      loaded.path === path ? { contents: pieces.join(to), loader: 'ts' } : undefined,
    );
  return [{ name: 'plant', setup }];
}

/** Builds the command with one fault in it. Gives its path. */
export async function buildMutant(fault) {
  await bundleCommand(folderFor(fault), planting(fault));
  return join(folderFor(fault), 'birel.cjs');
}

/** Loads the exports of some TypeScript files as one module, with one fault in it if one is given. */
export async function loadSources(paths, fault) {
  const contents = paths.map((path) => `export * from './${path}';`).join('\n');
  const outfile = `${folderFor(fault ?? { part: 'sound', name: 'sources' })}-${basename(paths[0], '.ts')}.mjs`;
  await build({
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    plugins: fault === undefined ? [] : planting(fault),
  });
  return import(outfile);
}

/** Just what a worker of `fuzz` runs, with one fault in it. Many short campaigns then share one start. */
export const loadMutantFuzzer = (fault) => loadSources(['src/fuzz/episode.ts', 'src/fuzz/run-trial.ts'], fault);
