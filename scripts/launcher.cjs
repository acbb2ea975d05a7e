#!/usr/bin/env node
// Becomes dist/birel.cjs. Compiling is most of a short run's time, so the command is run from V8's code cache.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, 'command.js');
const cache = join(__dirname, 'command.cache');

// V8 ignores a cache that another version wrote.
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
script.runInThisContext()(require, (name) => import(name), pathToFileURL(filename).href);

/** The build calls this after a typical run, when the functions that such runs need have been compiled. */
exports.saveCache = () => writeFileSync(cache, script.createCachedData());
