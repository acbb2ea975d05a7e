/**
 * Loads test files in this process, with one source file exchanged. Only that file and what imports it are loaded
 * again, so a mutant costs milliseconds where a run of vitest costs seconds.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect } from 'vitest';
import { metered } from './meter.js';

const requirePackage = createRequire(import.meta.url);

export class Loader {
  #meter;
  #meteredPaths;
  /** By path: the compiled file, and, once it is loaded, its module and the paths that it imports. */
  #compiled = new Map();
  #loaded = new Map();
  #collected = [];

  constructor(meter, meteredPaths) {
    this.#meter = meter;
    this.#meteredPaths = meteredPaths;
  }

  /** Throws if the source does not compile. */
  exchange(path, source) {
    this.#compiled.set(path, this.#compile(path, source));
    this.#unload(path);
  }

  /** The bodies of a file's tests, in order. */
  testsIn(path) {
    this.#loaded.delete(path);
    this.#collected = [];
    this.#load(path);
    return this.#collected;
  }

  #compile(path, source = readFileSync(path, 'utf8')) {
    const { code } = transformSync(this.#meteredPaths.includes(path) ? metered(source) : source, {
      loader: 'ts',
      format: 'cjs',
      banner: "'use strict';",
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(path)) },
      logLevel: 'silent',
    });
    return compileFunction(code, ['module', 'require', '$meter'], { filename: path });
  }

  #load(path) {
    if (!this.#loaded.has(path)) {
      if (!this.#compiled.has(path)) this.#compiled.set(path, this.#compile(path));
      const module = { exports: {}, imports: new Set() };
      const require = (name) => {
        if (!name.startsWith('.')) return this.#packages[name] ?? requirePackage(name);
        const imported = resolve(dirname(path), name.replace(/\.js$/, '.ts'));
        module.imports.add(imported);
        return this.#load(imported);
      };
      this.#compiled.get(path)(module, require, this.#meter);
      this.#loaded.set(path, module);
    }
    return this.#loaded.get(path).exports;
  }

  #unload(path) {
    this.#loaded.delete(path);
    for (const [other, { imports }] of this.#loaded) if (imports.has(path)) this.#unload(other);
  }

  /** Of vitest, these tests can use `test`, `describe`, their `each`, and `expect`. */
  #packages = {
    'fast-check': fc,
    vitest: { expect, describe: withEach((body) => body()), test: withEach((body) => this.#collected.push(body)) },
  };
}

function withEach(take) {
  const each = (rows) => (_name, body) => {
    for (const row of rows) take(() => (Array.isArray(row) ? body(...row) : body(row)));
  };
  return Object.assign((_name, body) => take(body), { each });
}
