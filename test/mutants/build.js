import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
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

/** Runs a campaign on a faulty build until its first finding, and gives that. */
export async function firstFinding(fault, out, flags = []) {
  const words = [
    await buildMutant(fault),
    'fuzz',
    '--count',
    '20000',
    '--max-findings',
    '1',
    '--out',
    out,
    '--overwrite',
    '--no-report',
    ...flags,
  ];
  spawnSync(process.execPath, words);
  const findings = readdirSync(join(out, 'findings')).map((file) =>
    JSON.parse(readFileSync(join(out, 'findings', file), 'utf8')),
  );
  return findings.sort((a, b) => a.origin.index - b.origin.index)[0];
}

export function symbolsIn(formula) {
  return formula.match(/<->|->|\[\]|<>|[~&|]|\w+/g).length;
}
