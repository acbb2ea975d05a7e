import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { rocqDefinition } from './bundle-rocq.js';
import { PACKED } from './bundle-thread.js';
import { noticesFor } from './notices.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Adds its metafile, which lists what went in, to `metafiles`. */
async function bundled(entry, metafiles, options = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: 'es2022',
    legalComments: 'eof',
    logLevel: 'warning',
    ...options,
  });
  metafiles.push(metafile);
  return outputFiles[0].text;
}

// The packed libraries are nine tenths of the page, and a first answer needs neither. So each is unpacked when it is imported.
// From a file, WebKit lets a worker neither import a blob nor read one. Offline, Firefox fetches not even a `data:` URL.
const UNPACK = `const unpacked = {};
const gunzip = (base64) => new Response(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)))
  .body.pipeThrough(new DecompressionStream('gzip'));
self.unpack = (name) => unpacked[name] ??= new Response(gunzip(packed[name])).text()
  .then((code) => import('data:text/javascript,' + encodeURIComponent(code)));`;

async function workerScript(metafiles) {
  const names = Object.keys(PACKED);
  const [own, ...libraries] = await Promise.all([
    // Node's modules are imported only on paths that a browser never takes.
    bundled('src/playground/worker/main.ts', metafiles, { external: ['node:*', ...names], define: rocqDefinition() }),
    ...names.map((name) =>
      bundled(PACKED[name], metafiles, { format: 'esm', external: ['node:*'], loader: { '.wasm': 'binary' } }),
    ),
  ]);
  const packed = Object.fromEntries(names.map((name, at) => [name, gzipSync(libraries[at]).toString('base64')]));
  const code = names.reduce((text, name) => text.replaceAll(`import("${name}")`, `self.unpack("${name}")`), own);
  if (/<\/script|<!--/i.test(code)) throw new Error('the worker cannot stand in a script element');
  return `{const packed = ${JSON.stringify(packed)};\n${UNPACK}}\n${code}`;
}

function licencesFooter(notices) {
  const asText = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const entries = notices.map(
    ({ title, text }) => `<details><summary>${asText(title)}</summary><pre>${asText(text)}</pre></details>`,
  );
  return `<footer><details id="licences"><summary>Licences</summary>
<p>This page holds the following software.</p>
${entries.join('\n')}
</details></footer>`;
}

/** One page, whose policy lets it load nothing from elsewhere, and run no inline script but its own. */
export async function playgroundPage() {
  const metafiles = [];
  const [style, script, worker] = await Promise.all([
    bundled('src/playground/page/style.css', metafiles),
    bundled('src/playground/page/main.tsx', metafiles),
    workerScript(metafiles),
  ]);
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' data: 'wasm-unsafe-eval'; worker-src blob:; img-src data:; style-src 'unsafe-inline'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="birel playground">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>birel: the intuitionistic modal cube in your browser</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="app"></div>
<script type="text/plain" id="worker">${worker}</script>
<script>${script}</script>
${licencesFooter(noticesFor(metafiles))}
</body>
</html>
`;
}
