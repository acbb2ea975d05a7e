/**
 * How many cases `birel fuzz` takes to refute unsound rules unaided: in a build that draws from `kurucz` wherever it would
 * draw from `branching`, whose templates were written with the printed shrink rule in mind, or from the corpus.
 *
 *   node scripts/measure/refute-rules.js SEEDS [RULES.mjs ...]
 *
 * SEEDS is a list such as 1,2,3. Without files, it takes the printed shrink rule, the tutorial's rule and thrice.mjs.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { bundleCommand } from '../build/bundle.js';
import { root, run, scratch } from '../scratch.js';

const CASES = 5000;
const [seeds = '1', ...files] = process.argv.slice(2);

const STAND_INS = {
  branching: `export { kuruczLike as describeBranching } from '../kurucz.js';
    export const BRANCHING_LEAST_DEPTH = 0, BRANCHING_LEAST_ATOMS = 1;`,
  'corpus-mutations': `export { kuruczLike as corpusMutations } from '../kurucz.js';
    export const MUTATED_FILES = [];`,
};

async function unaidedBuild() {
  const replaced = new Set();
  const setup = (build) =>
    build.onLoad({ filter: /generators.[\w-]+\.ts$/ }, ({ path }) => {
      const contents = STAND_INS[basename(path, '.ts')];
      if (contents) replaced.add(path);
      return contents && { contents, loader: 'ts' };
    });
  const folder = join(root, 'node_modules', '.cache', 'unaided');
  await bundleCommand(folder, [{ name: 'unaided', setup }]);
  if (replaced.size !== Object.keys(STAND_INS).length) throw new Error('a generator to leave out was not found');
  return join(folder, 'birel.cjs');
}

function tutorialRule() {
  const file = join(scratch, 'tutorial.mjs');
  writeFileSync(
    file,
    /```js\n(export const rules.*?)```/s.exec(readFileSync(join(root, 'docs/tutorial.md'), 'utf8'))[1],
  );
  return file;
}

function casesToRefute(build, flags, seed) {
  const out = join(scratch, 'run');
  const fixed = `--count ${CASES} --seed ${seed} --max-findings 1 --workers 1 --no-report --overwrite`.split(' ');
  run(process.execPath, [build, 'fuzz', ...flags, ...fixed, '--out', out], { statuses: [0, 1, 3] });
  const closures = readdirSync(join(out, 'findings'))
    .map((name) => JSON.parse(readFileSync(join(out, 'findings', name), 'utf8')))
    .filter(({ kind }) => kind === 'unsound-closure');
  if (closures.length > 0) return Math.min(...closures.map(({ origin }) => origin.index)) + 1;
  process.exitCode = 1;
  return 'missed';
}

const build = await unaidedBuild();
const modules =
  files.length > 0 ? files.map((file) => resolve(file)) : [tutorialRule(), join(root, 'examples', 'thrice.mjs')];
const subjects = [
  ...(files.length > 0 ? [] : [['--shrink', 'as-printed']]),
  ...modules.map((file) => ['--rules', file]),
];
for (const flags of subjects) {
  const counts = seeds.split(',').map((seed) => casesToRefute(build, flags, seed));
  console.log(`| ${flags[0]} ${basename(flags[1])} | ${counts.join(', ')} |`);
}
