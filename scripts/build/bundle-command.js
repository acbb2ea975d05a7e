/**
 * The command, as CommonJS files that are loaded when they are needed. Node scans all of a file before it runs any, and
 * its loader for ES modules takes longer to start than most searches take.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { rocqDefinition } from './bundle-rocq.js';
import { noticesFor } from './notices.js';

/** Every start needs these, and finding a package takes Node as long as loading it. */
const BUNDLED_PACKAGES = ['commander', 'pure-rand'];

/** Commander loads child_process, and with it Node's network modules, for a kind of subcommand that birel does not have. */
const lateChildProcess = {
  name: 'late child_process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: 'late' } : undefined,
    );
    onLoad({ filter: /^/, namespace: 'late' }, () => ({
      contents: "exports.spawn = (...given) => require('node:child_process').spawn(...given);",
    }));
  },
};

/** esbuild groups modules by who imports them. If all import `decide`, what that needs is one chunk, and not dozens. */
const oneChunkForDecide = {
  name: 'one chunk for decide',
  setup({ onLoad, initialOptions }) {
    const statement = `import ${JSON.stringify(join(initialOptions.absWorkingDir, 'src/cli/commands/decide.ts'))};`;
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^(#!.*\n)?/, (hashbang) => hashbang + statement),
      loader: 'ts',
    }));
  },
};

/** What the command's code has in the place of these. The global `performance` would load ten of Node's modules. */
const STAND_INS = {
  'import.meta.url': ['ownUrl', "require('node:url').pathToFileURL(__filename).href"],
  'performance.now': ['msSinceStart', '() => process.uptime() * 1000'],
};

/** esbuild splits only ES modules, so each of its files is converted afterwards. */
async function asCommonJs(text, { target }) {
  const standIns = Object.entries(STAND_INS).filter(([replaced]) => text.includes(replaced));
  const converted = text
    .replace(/\bimport\(("\.\/command-[^"]+")\)/g, '(async () => require($1))()')
    // esbuild would make a getter for each export, and inner loops would call those. No module exports a `let`.
    .replace(
      /(?<=\n)export (\{[^}]*\});\n$/,
      (_, names) => `module.exports = ${names.replace(/(\S+) as (\w+)/g, '$2: $1')};`,
    );
  const { code } = await transform(converted, {
    format: 'cjs',
    target,
    // Names stay, so stack traces can still be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    define: Object.fromEntries(standIns.map(([replaced, [name]]) => [replaced, name])),
    banner: `'use strict';${standIns.map(([, [name, value]]) => `const ${name} = ${value};`).join('')}`,
  });
  return inAscii(code);
}

/** esbuild escapes strings, but not regular expressions. One letter beyond ASCII makes a file slower to decode and scan. */
function inAscii(code) {
  if (/String\.raw`[^`]*\P{ASCII}/u.test(code)) throw new Error('an escape would change a raw string beyond ASCII');
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export async function bundleMain(outdir, { packages, ...common }) {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(common.absWorkingDir, 'package.json'), 'utf8'),
  );
  const { outputFiles, metafile } = await build({
    ...common,
    plugins: [...common.plugins, lateChildProcess, oneChunkForDecide],
    external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    // Users' scripts and `bench --against` know the command as dist/birel.cjs.
    entryPoints: { birel: 'src/cli/main.ts' },
    outdir,
    outExtension: { '.js': '.cjs' },
    chunkNames: 'command-[name]-[hash]',
    format: 'esm',
    splitting: true,
    define: rocqDefinition(),
    metafile: true,
    write: false,
  });
  mkdirSync(outdir, { recursive: true });
  await Promise.all(
    outputFiles.map(async ({ path, text }) =>
      writeFileSync(path, await asCommonJs(text, common), { mode: text.startsWith('#!') ? 0o755 : 0o644 }),
    ),
  );
  const notices = noticesFor([metafile]).map(({ title, text }) => `${title}\n\n${text}\n`);
  writeFileSync(join(outdir, 'command-notices.txt'), notices.join('\n\n'));
}
