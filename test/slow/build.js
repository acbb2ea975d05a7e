import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundle } from '../../scripts/bundle.js';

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
  await bundle(folderFor(fault), planting(fault));
  return join(folderFor(fault), 'birel.cjs');
}

/** Just what a worker of `fuzz` runs, with one fault in it. Many short campaigns then share one start. */
export async function loadMutantFuzzer(fault) {
  const contents = "export { runFuzz } from './episode.js'; export { runTrial } from './run-trial.js';";
  const outfile = `${folderFor(fault)}.mjs`;
  const stdin = { contents, resolveDir: join(root, 'src', 'fuzz') };
  await build({
    stdin,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    plugins: planting(fault),
  });
  return import(outfile);
}
