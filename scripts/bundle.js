import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Builds one flat folder, in which each script finds the workers beside itself.
 * Tests pass `plugins` to plant faults in a build of their own.
 */
export async function bundle(outdir, plugins = []) {
  const workers = readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), join('src', path)]);
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
    plugins,
  };
  rmSync(outdir, { recursive: true, force: true });
  await Promise.all([
    build({
      ...common,
      entryPoints: { index: 'src/index.ts', arbitraries: 'generators/arbitraries.ts', ...Object.fromEntries(workers) },
      outdir,
      format: 'esm',
      splitting: true,
    }),
    bundleCommand(outdir, common),
  ]);
}

const require = createRequire(import.meta.url);
const COMMANDER = dirname(require.resolve('commander'));

/** Every run needs commander, so it is bundled. It uses child processes only for a feature that we do not use. */
const withCommander = {
  name: 'commander',
  setup(build) {
    build.onResolve({ filter: /^commander$/ }, () => ({ path: join(COMMANDER, 'index.js') }));
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.startsWith(COMMANDER) ? { path: 'unused', namespace: 'unused' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** One CommonJS script, which still loads each package only on demand. launcher.cjs runs it. */
async function bundleCommand(outdir, common) {
  const licence = readFileSync(join(COMMANDER, 'LICENSE'), 'utf8');
  const { outputFiles } = await build({
    ...common,
    plugins: [...common.plugins, withCommander],
    entryPoints: ['src/cli/main.ts'],
    format: 'cjs',
    write: false,
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: `/* Contains commander.\n${licence}*/\n(function (require, importModule, ownUrl) {'use strict';` },
    footer: { js: '})' },
  });
  const script = outputFiles[0].text
    // A script that comes from a code cache cannot use `import()` itself.
    .replaceAll(/\bimport\("/g, 'importModule("')
    // The launcher reads it as ASCII, which is faster.
    .replaceAll(/[^\t\r\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, 'command.js'), script);
  writeFileSync(join(outdir, 'birel.cjs'), readFileSync(join(root, 'scripts', 'launcher.cjs')), { mode: 0o755 });
}
