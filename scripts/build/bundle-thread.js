/** Builds the library's worker thread as the text of one script, with its dependencies and their notices in it. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';

/** These are most of the script, and few tasks need them. Left as code, they would triple the time that a thread takes to start. */
export const PACKED = { '@viz-js/viz': '@viz-js/viz', 'cadical-wasm': './scripts/build/embedded-solver.js' };

/** A module that unpacks and runs the code when it is first imported. */
const unpacking = (code) => `
const packed = Buffer.from('${gzipSync(code).toString('base64')}', 'base64');
const code = require('node:zlib').gunzipSync(packed).toString();
require('node:vm').compileFunction(code, ['module', 'require'])(module, require);`;

/** `common` has the options of every build for Node. */
export async function threadSource(common) {
  const metafiles = [];
  const bundled = async (entry, options) => {
    const { outputFiles, metafile } = await build({
      ...common,
      entryPoints: [entry],
      packages: 'bundle',
      format: 'cjs',
      minify: true,
      write: false,
      metafile: true,
      ...options,
    });
    metafiles.push(metafile);
    return outputFiles[0].text;
  };
  const dependency = {
    loader: { '.wasm': 'binary' },
    supported: { 'dynamic-import': false },
    // Their loaders ask where they are, but read nothing from there.
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: "'use strict'; const ownUrl = require('node:url').pathToFileURL(process.execPath).href;" },
  };
  const pack = {
    name: 'pack',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
        path in PACKED ? { path, namespace: 'packed' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'packed' }, async ({ path }) => ({
        contents: unpacking(await bundled(PACKED[path], dependency)),
      }));
    },
  };
  const code = await bundled('src/library/thread.ts', {
    plugins: [...common.plugins, pack],
    define: { 'import.meta.url': 'libraryUrl' },
    banner: { js: "'use strict'; const libraryUrl = process.argv.at(-1);" },
  });
  const notices = noticesFor(metafiles).map(({ title, text }) => `${title}\n\n${text}`);
  return `${code}\n${notices.join('\n\n').replace(/^/gm, '// ')}\n`;
}
