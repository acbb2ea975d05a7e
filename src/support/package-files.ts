import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file that ships with the package, such as `corpus/named.csv`, wherever the package is installed. */
export function packageFile(...segments: string[]): string {
  // A bundle in CommonJS has no address.
  if (import.meta.url === undefined) throw notAtHand(segments);
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  const path = join(folder, ...segments);
  if (!existsSync(path)) throw notAtHand(segments);
  return path;
}

function notAtHand(segments: readonly string[]): Error {
  return new Error(
    `birel cannot find its own ${segments.join('/')}. A bundle leaves that behind: mark birel as external in the bundler`,
  );
}

export function productVersion(): string {
  return JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
}
