// Races this build against itself, and a copy with a planted slowdown against this build, and counts the exit statuses.
// Usage: node scripts/measure/races.js [RACES AGAINST ITSELF] [RACES WITH THE SLOWDOWN]
import { appendFileSync, cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { birel, root, run, scratch } from '../scratch.js';

const [againstItself = 100, withSlowdown = 20] = process.argv.slice(2).map(Number);

/** After each formula, the planted build keeps busy for a quarter of the time that it worked on it. */
const SLOWDOWN = `
const plain = TASKS.measureCase;
TASKS.measureCase = async (input) => {
  const before = process.cpuUsage();
  const measurement = await plain(input);
  const { user, system } = process.cpuUsage(before);
  const extra = Math.min(measurement.ms, (user + system) / 1000) / 4;
  for (const end = performance.now() + extra; performance.now() < end; );
  return { ...measurement, ms: measurement.ms + extra };
};`;

function copyOfBuild(name) {
  for (const part of ['dist', 'package.json']) cpSync(join(root, part), join(scratch, name, part), { recursive: true });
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
  const races = Array.from({ length: count }, () => {
    const flags = '--file suite.txt --max-slowdown 10 --json --no-report --out run --overwrite'.split(' ');
    const words = [join(build, 'birel.cjs'), 'bench', '--against', plain, ...flags];
    const { status, timings } = JSON.parse(run(process.execPath, words, { statuses: [0, 1, 3] }));
    const race = { status, ...timings.find((timing) => timing.race).race, load: loadavg()[0] };
    console.error(JSON.stringify(race));
    return race;
  });
  const ended = (status) => races.filter((race) => race.status === status).length;
  const median = (field) => races.map((race) => race[field]).sort((a, b) => a - b)[count >> 1];
  if (count > 0)
    console.log(
      `${name}: of ${count} races, ${ended(0)} passed, ${ended(1)} failed and ${ended(3)} could not tell, in ${((performance.now() - started) / 1000).toFixed(0)} s.`,
      `Medians: ratio ${median('ratio').toFixed(2)}, ${median('rounds')} rounds, load ${median('load').toFixed(1)}.`,
    );
}
