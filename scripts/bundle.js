import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Bundles the command, the library and every `*.worker.ts` into one flat folder, where each finds the others beside
 * itself. Bundling is for start-up time: Node loads one large module much faster than many small ones.
 * Tests pass `plugins` to plant faults in a build of their own.
 */
export async function bundle(outdir, plugins = []) {
  const workers = readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), join('src', path)]);
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: {
      birel: 'src/cli/main.ts',
      index: 'src/index.ts',
      arbitraries: 'generators/arbitraries.ts',
      ...Object.fromEntries(workers),
    },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
    plugins,
  });
}
