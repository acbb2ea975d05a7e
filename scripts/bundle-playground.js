import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** CaDiCaL's loader would fetch its WebAssembly from beside itself. */
const inlineSolver = {
  name: 'inline-solver',
  setup(bundler) {
    bundler.onLoad({ filter: /cadical-wasm.dist.cadical\.js$/ }, ({ path }) => {
      const pieces = readFileSync(path, 'utf8').split('new URL("cadical.wasm", import.meta.url).href');
      if (pieces.length !== 2) throw new Error(`${path} finds its WebAssembly in another way now`);
      return {
        contents: pieces.join(`"data:application/wasm;base64,${readFileSync(path.replace(/js$/, 'wasm'), 'base64')}"`),
      };
    });
  },
};

async function bundled(entry, options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [`src/playground/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    legalComments: 'eof',
    logLevel: 'warning',
    ...options,
  });
  return outputFiles[0].text;
}

/** One page, whose policy lets it load nothing and run no script but its own. */
export async function playgroundPage() {
  const [style, script, worker] = await Promise.all([
    bundled('page/style.css'),
    bundled('page/main.tsx'),
    // Node's modules are imported only on paths that a browser never takes.
    bundled('worker/main.ts', {
      external: ['node:*'],
      define: { 'import.meta.url': '"about:blank"' },
      plugins: [inlineSolver],
    }),
  ]);
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; worker-src blob:; connect-src data:; img-src data:; style-src 'unsafe-inline'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="birel playground">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>birel: IS4 and IK4 in your browser</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<!-- birel is under the MIT licence. The page also holds Preact, Viz.js, CaDiCaL and pure-rand (MIT), and Graphviz (EPL, source at graphviz.org). -->
<script type="application/gzip" id="worker">${gzipSync(worker).toString('base64')}</script>
<script>${script}</script>
</body>
</html>
`;
}
