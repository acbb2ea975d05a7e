import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '../../scripts/bundle.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Builds the command with one fault in it, in a place from which it finds the dependencies. Gives its path. */
export async function buildMutant({ part, name, file, from, to }) {
  const path = join(root, file);
  const pieces = readFileSync(path, 'utf8').split(from);
  if (pieces.length !== 2) throw new Error(`"${name}" matches ${file} ${pieces.length - 1} times`);
  const plant = (build) =>
    build.onLoad({ filter: /\.ts$/ }, (loaded) =>
      loaded.path === path ? { contents: pieces.join(to), loader: 'ts' } : undefined,
    );
  const folder = join(root, 'node_modules', '.cache', 'mutants', `${part}-${name}`.replace(/\W+/g, '-'));
  await bundle(folder, [{ name: 'plant', setup: plant }]);
  return join(folder, 'birel.cjs');
}
