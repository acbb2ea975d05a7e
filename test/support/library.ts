/** The built library, since a worker cannot load the source. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from './cli.js';

export const address = pathToFileURL(join(projectRoot, 'dist', 'index.js')).href;
export const {
  check,
  checkEndless,
  decide,
  decideCube,
  draw,
  evaluate,
  explain,
  explore,
  InputError,
  parse,
  print,
  walk,
} = await import(address);
