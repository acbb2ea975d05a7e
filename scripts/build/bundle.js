import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleMain } from './bundle-command.js';
import { rocqDefinition } from './bundle-rocq.js';
import { threadSource } from './bundle-thread.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const commonOptions = (plugins) => ({
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
  plugins,
});

/**
 * Builds one flat folder, in which the command finds its workers beside itself.
 * Tests pass `plugins` to plant faults in a build of their own.
 */
export async function bundleCommand(outdir, plugins = []) {
  const workers = readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), join('src', path)]);
  const common = commonOptions(plugins);
  rmSync(outdir, { recursive: true, force: true });
  await Promise.all([
    // Each worker is one file, so that a run can take its fingerprint.
    build({ ...common, entryPoints: Object.fromEntries(workers), outdir, format: 'esm' }),
    bundleMain(outdir, common),
  ]);
}

/** Adds the library to that folder. */
export async function bundleLibrary(outdir) {
  const common = commonOptions([]);
  await build({
    ...common,
    entryPoints: { index: 'src/index.ts', arbitraries: 'generators/arbitraries.ts' },
    outdir,
    format: 'esm',
    splitting: true,
    define: { BUNDLED_THREAD: JSON.stringify(await threadSource(common)), ...rocqDefinition() },
  });
}
