import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../formula/input-error.js';
import { checkWritableFile, fileHolds, writeWhole } from '../../support/files.js';
import { addExamples } from '../options.js';
import { printLine } from '../output.js';

const USUAL_FILE = 'birel-playground.html';

export function define(command: Command): void {
  command.option('--out <file>', `where to write the page (default: ${USUAL_FILE})`).action(playground);
  addExamples(command, ['birel playground', 'birel playground --out site/index.html']);
}

async function playground({ out }: { readonly out?: string }): Promise<void> {
  const file = out ?? USUAL_FILE;
  checkWritableFile(file);
  if (out === undefined && existsSync(file) && !fileHolds(file, 'content="birel playground"'))
    throw new InputError('is not a page that birel wrote; name another with --out', { file });
  writeWhole(file, readFileSync(new URL('playground.html', import.meta.url), 'utf8'));
  await printLine(`Wrote ${file}. Open ${pathToFileURL(resolve(file))}`);
}
