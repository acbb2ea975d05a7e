/** Every small change to the code that verdicts rest on must fail a test, or be listed as harmless. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../support/cli.js';
import { HARMLESS } from './mutation/harmless.js';
import { mutantsOf } from './mutation/mutants.js';
import { judgeBy } from './mutation/survivors.js';

// That a property fails is enough, so nothing is shrunk.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

const at = (path) => join(projectRoot, path);
const filesIn = (folder, ending) =>
  readdirSync(at(folder), { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => at(join(folder, path)));

// The first runs the built library, which holds no mutant. The second would take a second for each survivor.
const LEFT_OUT = ['forged-certificates.test.ts', 'lemma-rules.test.ts'];
const KERNEL_TESTS = filesIn('test/kernel', '.test.ts').filter((path) => !LEFT_OUT.includes(basename(path)));
const PARTS = [
  { part: 'kernel', subjects: filesIn('src/kernel', '.ts'), tests: KERNEL_TESTS },
  { part: 'store', subjects: [at('src/formula/store.ts')], tests: [at('test/formula/store.test.ts')] },
];
const MUTANTS = new Map(
  PARTS.flatMap(({ subjects }) => subjects).map((path) => [path, mutantsOf(readFileSync(path, 'utf8'))]),
);
const LISTED = HARMLESS.flatMap(({ mutants }) => mutants);

/** Where a list of harmless mutants differs from the survivors among these. */
function faultsOf(listed, mutants, survivors) {
  const isKilled = (name) => mutants.some((mutant) => mutant.name === name) && !survivors.includes(name);
  return { unlisted: survivors.filter((name) => !listed.includes(name)), listedButKilled: listed.filter(isKilled) };
}

const ALL_NAMES = [...MUTANTS.values()].flat().map(({ name }) => name);
const namingNoSingleMutant = (listed) =>
  listed.filter((entry) => ALL_NAMES.filter((name) => name === entry).length !== 1);

describe.each(PARTS)('in the $part', ({ subjects, tests }) => {
  const survivorsAmong = judgeBy(tests, subjects);

  test.each(subjects.map((path) => [relative(projectRoot, path), path]))(
    'just the harmless mutants of %s survive',
    (_, path) => {
      const mutants = MUTANTS.get(path);
      expect(faultsOf(LISTED, mutants, survivorsAmong(mutants, path))).toEqual({ unlisted: [], listedButKilled: [] });
    },
  );
});

test('each entry in the list of harmless mutants names one mutant, and has a reason', () => {
  expect(ALL_NAMES.length).toBeGreaterThan(1000);
  expect(namingNoSingleMutant(LISTED)).toEqual([]);
  expect(HARMLESS.filter(({ reason }) => !reason)).toEqual([]);
  console.info(`${ALL_NAMES.length} mutants, of which ${LISTED.length} are listed as harmless`);
});

describe('this check', () => {
  const without = (file) => KERNEL_TESTS.filter((path) => basename(path) !== file);

  test.each([
    ['lemma-proof.ts', /«reject\('the last clause.* → deleted»/],
    ['lemma-terms.ts', /«reject\(`term .* → deleted»/],
  ])('fails on a hole in the tests of %s, and on an entry that is no longer true', (file, pattern) => {
    const path = at(`src/kernel/${file}`);
    const mutants = MUTANTS.get(path).filter(({ name }) => pattern.test(name));
    const names = mutants.map(({ name }) => name);
    const faults = (listed, tests) => faultsOf(listed, mutants, judgeBy(tests, [path])(mutants, path));
    expect(names).toHaveLength(1);
    expect(faults(LISTED, without('lemma-proof.test.ts')).unlisted).toEqual(names);
    expect(faults(names, KERNEL_TESTS).listedButKilled).toEqual(names);
  });

  test('fails on an entry whose mutant is gone', () => {
    expect(namingNoSingleMutant(['gone: «1 → 2»'])).toHaveLength(1);
  });

  test('stops a mutant that loops', () => {
    const path = at('src/kernel/stability.ts');
    const looping = { name: 'loops', owner: '', source: `${readFileSync(path, 'utf8')} for (;;);` };
    expect(judgeBy([at('test/kernel/stability.test.ts')], [path])([looping], path)).toEqual([]);
  });

  test('names mutants alike after other code has changed', () => {
    const names = (source) => mutantsOf(source).map(({ name }) => name);
    const kept = 'function f(x) {\n  return x + 1;\n}';
    expect(names(kept)).toContain('f: return x «+ → -» 1;');
    expect(names(`function g(x) {\n  return x + 1;\n}\n${kept}`)).toEqual(expect.arrayContaining(names(kept)));
  });
});
