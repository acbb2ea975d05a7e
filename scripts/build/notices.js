/** The notices that the licences of a bundle's contents ask for. licences/README.md says where the texts are from. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

const read = (...segments) => readFileSync(join(...segments), 'utf8').trim();
const kept = (name) => read(root, 'licences', `${name}.txt`);

const EMSCRIPTEN = () => [
  { title: 'Emscripten', text: kept('emscripten') },
  { title: 'musl', text: kept('musl') },
];

/** What is compiled into a package's WebAssembly, where no bundler sees it. */
const COMPILED_IN = {
  'cadical-wasm': () => [{ title: 'CaDiCaL', text: kept('cadical') }, ...EMSCRIPTEN()],
  '@viz-js/viz': (folder) => [
    { title: 'Graphviz', text: `The source code is at ${graphvizSource(folder)}\n\n${kept('graphviz')}` },
    { title: 'Expat', text: kept('expat') },
    ...EMSCRIPTEN(),
  ],
};

/** Its licence asks that recipients be told where the source is. */
function graphvizSource(folder) {
  const [address] = /https:[^"]*\/graphviz-[\d.]+\.tar\.gz/.exec(read(folder, 'lib', 'provenance.json')) ?? [];
  if (address === undefined) throw new Error(`${folder} no longer says which source of Graphviz it was built from`);
  return address;
}

function noticesOfPackage(folder) {
  const { name, version } = JSON.parse(read(folder, 'package.json'));
  const own = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file));
  const texts = own.sort().map((file) => read(folder, file));
  const standIn = name.replace('@', '').replace('/', '-');
  if (existsSync(join(root, 'licences', `${standIn}.txt`))) texts.push(kept(standIn));
  const text = texts.join('\n\n').trim();
  if (text === '') throw new Error(`${name} is bundled, but has no licence notice: put it in licences/${standIn}.txt`);
  return [{ title: `${name} ${version}`, text }, ...(COMPILED_IN[name]?.(folder) ?? [])];
}

/** A `title` and a `text` for birel, and for all else that went into the builds with these esbuild metafiles. */
export function noticesFor(metafiles) {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().flatMap((folder) => noticesOfPackage(resolve(root, folder)));
  return [
    { title: 'birel', text: read(root, 'LICENSE') },
    ...new Map(notices.map((notice) => [notice.title, notice])).values(),
  ];
}
