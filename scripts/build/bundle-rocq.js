/** The Rocq sources that an exported file may hold, for src/render/rocq/sources.ts. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../rocq', import.meta.url));

const sourcesIn = (part) =>
  readdirSync(join(folder, part))
    .filter((name) => name.endsWith('.v'))
    .sort()
    .map((name) => join(folder, part, name));

/** For the `define` option of esbuild and of vitest. */
export function rocqDefinition() {
  const paths = [join(folder, 'Logic.v'), join(folder, 'Frames.v'), ...sourcesIn('Kernel'), ...sourcesIn('Export')];
  const sources = paths.map((path) => [basename(path, '.v'), readFileSync(path, 'utf8').replaceAll('\r\n', '\n')]);
  return { BUNDLED_ROCQ: JSON.stringify(JSON.stringify(sources)) };
}
