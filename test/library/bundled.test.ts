import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { printFormula } from '../../src/syntax/print.js';
import { projectRoot, scratchFolder } from '../support/cli.js';
import { KURUCZ } from '../support/formulas.js';

const pigeons = (holes) => JSON.stringify(printFormula(FAMILIES.pigeonhole.member(holes)));

/** Runs the bundle alone in a folder, far from node_modules. */
async function runBundled(contents, format, minify = false) {
  const cwd = scratchFolder();
  const outfile = join(cwd, format === 'esm' ? 'program.mjs' : 'program.cjs');
  const stdin = { contents, resolveDir: projectRoot };
  await build({ stdin, outfile, bundle: true, platform: 'node', format, minify, logLevel: 'error' });
  return spawnSync(process.execPath, [outfile], { cwd, encoding: 'utf8' });
}

const PROGRAM = `
  import { check, decide, draw, explore, InputError, walk } from 'birel';
  async function main() {
    const hard = await decide(${pigeons(7)});
    const controller = new AbortController();
    const endless = decide('${hardFormula()}', { signal: controller.signal }).catch((reason) => reason);
    const smallest = await decide('[](a | b) -> []a | <>b', { engine: 'bounded' });
    const solved = await decide('a -> a', { engine: 'bounded' });
    controller.abort('enough');
    const walked = await walk('${KURUCZ}', { branch: 'late', lift: '0,1,2,7,10', draw: 'svg' });
    return {
      hard: [hard.verdict, hard.counters.steps > 60000, check(hard).status],
      bounded: [smallest.countermodel.worlds, solved.counters['bounded.excluded'] > 4],
      aborted: await endless,
      widths: walked.widths,
      explored: (await explore('~~a', { rules: ${JSON.stringify(join(projectRoot, 'examples/thrice.mjs'))} })).outcome,
      pictures: [walked.picture, await draw(smallest, 'svg')].map((picture) => picture.includes('<svg')),
      rocq: (await draw(smallest, 'rocq')).includes('Theorem countermodel_sound'),
      refused: await decide('a &', { readable: true }).catch((error) => error instanceof InputError),
    };
  }
  main().then((results) => console.log(JSON.stringify(results)));`;

test.each([
  ['esm', false],
  ['esm', true],
  ['cjs', false],
  ['cjs', true],
])(
  'bundled as %s, minified: %s, the library has its threads, CaDiCaL, Graphviz and the Rocq sources',
  async (format, minify) => {
    const { stdout, stderr } = await runBundled(PROGRAM, format, minify);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      hard: ['valid', true, 'accepted'],
      bounded: [3, true],
      aborted: 'enough',
      widths: [1, 1, 3, 5, 7, 7],
      explored: 'finite',
      pictures: [true, true],
      rocq: true,
      refused: true,
    });
  },
);

test.each(['esm', 'cjs'])('bundled as %s, a generator that reads the corpus says why it cannot', async (format) => {
  const program = `
    import { formulaArbitrary } from 'birel/arbitraries';
    import fc from 'fast-check';
    console.log(fc.sample(formulaArbitrary('valid'), 3).length);
    formulaArbitrary('mix');`;
  expect(await runBundled(program, format)).toMatchObject({
    stdout: '3\n',
    stderr: expect.stringContaining('cannot find its own corpus/named.csv. A bundle leaves that behind'),
  });
});
