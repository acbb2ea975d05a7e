/** The page as a user gets it, and what several checks do with it. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { birel, scratch } from '../../scratch.js';

assert.match(birel(['playground']), /birel-playground\.html/);
export const file = join(scratch, 'birel-playground.html');
export const address = pathToFileURL(file).href;

/** The address of a copy whose worker runs `code` in place of loading Graphviz. */
export function withoutGraphviz(name, code) {
  const pieces = readFileSync(file, 'utf8').split('self.unpack("@viz-js/viz")');
  assert.ok(pieces.length > 1, 'the worker unpacks Graphviz');
  const copy = join(scratch, `${name}.html`);
  writeFileSync(copy, pieces.join(code));
  return pathToFileURL(copy).href;
}
