// Races this build against itself, and a copy with a planted slowdown against this build, and counts the outcomes.
// Usage: node scripts/measure/races.js [formulas | hot-paths] [RACES AGAINST ITSELF] [RACES WITH THE SLOWDOWN]
import { appendFileSync, cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { birel, root, run, scratch } from '../scratch.js';

const [kind = 'formulas', againstItself = 100, withSlowdown = 20] = process.argv.slice(2);
const CASES = { formulas: ['--file', 'suite.txt'], 'hot-paths': ['--suite', 'hot-paths'] };

/** After each formula, and each run of a hot path, the planted build keeps busy for a quarter of the time that it worked on it. */
const SLOWDOWN = `
// Watching the clock would be no work while another job has the core, so this counts instead.
let state = 1;
const count = (times) => {
  let x = state;
  for (let at = 0; at < times; at++) x = Math.imul(x, 1103515245) + 1 | 0;
  state = x;
};
let countsInMs = 0;
for (let trial = 0; trial < 400; trial++) {
  const started = performance.now();
  count(20000);
  countsInMs = Math.max(countsInMs, 20000 / (performance.now() - started));
}
const keepBusy = (ms) => count(Math.round(ms * countsInMs));
const plain = TASKS.measureCase;
TASKS.measureCase = async (input) => {
  const before = process.cpuUsage();
  const measurement = await plain(input);
  const { user, system } = process.cpuUsage(before);
  const extra = Math.min(measurement.ms, (user + system) / 1000) / 4;
  keepBusy(extra);
  return { ...measurement, ms: measurement.ms + extra };
};
for (const [name, prepare] of Object.entries(HOT_PATHS))
  HOT_PATHS[name] = () => {
    const task = prepare();
    // A single time may include waiting for a core.
    let least = Infinity;
    return () => {
      const started = performance.now();
      const work = task();
      least = Math.min(least, performance.now() - started);
      keepBusy(least / 4);
      return work;
    };
  };`;

function copyOfBuild(name) {
  for (const part of ['dist', 'corpus', 'package.json'])
    cpSync(join(root, part), join(scratch, name, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(scratch, name, 'node_modules'));
  return join(scratch, name, 'dist');
}

const [plain, slowed] = ['plain', 'slowed'].map(copyOfBuild);
appendFileSync(join(slowed, 'bench.worker.js'), SLOWDOWN);
writeFileSync(join(scratch, 'suite.txt'), birel(['generate', '--size', '40', '--count', '4', '--seed', '1']));

for (const [name, build, count] of [
  ['With a slowdown of 25%', slowed, withSlowdown],
  ['Against itself', plain, againstItself],
]) {
  const started = performance.now();
  const races = [];
  while (races.length < count) {
    const flags = [...CASES[kind], ...'--max-slowdown 10 --json --no-report --out run --overwrite'.split(' ')];
    const words = [join(build, 'birel.cjs'), 'bench', '--against', plain, ...flags];
    const { timings } = JSON.parse(run(process.execPath, words, { statuses: [0, 1, 3] }));
    for (const { id, race } of timings.filter((timing) => timing.race)) {
      races.push({ id, ...race, load: loadavg()[0] });
      console.error(JSON.stringify(races.at(-1)));
    }
  }
  const ended = (outcome) => races.filter((race) => race.outcome === outcome).length;
  const median = (field) => races.map((race) => race[field]).sort((a, b) => a - b)[races.length >> 1];
  if (count > 0)
    console.log(
      `${name}: of ${races.length} races, ${ended('within')} passed, ${ended('slower')} failed and ${ended('unclear')} could not tell, in ${((performance.now() - started) / 1000).toFixed(0)} s.`,
      `Medians: ratio ${median('ratio').toFixed(2)}, ${median('rounds')} rounds, load ${median('load').toFixed(1)}.`,
    );
}
