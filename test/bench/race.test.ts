import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runRaces } from '../../src/bench/race.js';
import { ratioInterval } from '../../src/bench/ratio-interval.js';
import { playRound } from '../../src/bench/round.js';
import { withoutWaiting } from '../../src/bench/without-waiting.js';
import { Random } from '../../src/support/random.js';
import { folderWith } from '../support/files.js';
import { runInto } from '../support/runs.js';

const uniform = (random) => (random.below(2 ** 30) + 1) / (2 ** 30 + 1);
const normal = (random) => Math.sqrt(-2 * Math.log(uniform(random))) * Math.cos(2 * Math.PI * uniform(random));
const NOISES = {
  normal: (random) => Math.exp(0.05 * normal(random)),
  spiky: (random) => Math.exp(0.03 * normal(random)) * (random.chance(0.1) ? 1 + uniform(random) : 1),
};

describe.each(Object.entries(NOISES))('under %s noise', (_, noise) => {
  test('an interval that is looked at after each of 60 rounds ever misses in at most 1 of 100 races', () => {
    const random = Random.seeded(1);
    const misses = Array.from({ length: 2000 }, () => {
      const ratios = Array.from({ length: 60 }, () => noise(random) / noise(random));
      return ratios.some((_, at) => {
        const { low = 0, high = Infinity } = ratioInterval(ratios.slice(0, at + 1), 0.01);
        return low > 1 || high < 1;
      });
    }).filter(Boolean).length;
    expect(misses).toBeLessThanOrEqual(20);
  });

  test.each([
    [1, 'within'],
    [1.25, 'slower'],
  ])('a ratio of %d is shown to be %s', async (ratio, outcome) => {
    const random = Random.seeded(2);
    const play = async () => ({ ours: [ratio * noise(random)], theirs: [noise(random)] });
    for (let count = 0; count < 100; count++) {
      const race = { id: 's', entered: 1, cases: [0], counter: 'race', play };
      const { timings, changes } = await runRaces([race], { tolerance: 0.1, seconds: Infinity });
      expect([timings[0].race.outcome, changes.length]).toEqual([outcome, Number(outcome === 'slower')]);
    }
  });
});

test('the interval ends where the Bayes factor of the t-test reaches 1 / risk', () => {
  const ratios = [1.1, 1.3, 1.2, 1.25, 1.15, 1.22, 1.4, 1.19];
  const { low } = ratioInterval(ratios, 0.01);
  const logs = ratios.map((ratio) => Math.log(ratio / low));
  const [sum, squares] = [1, 2].map((power) => logs.reduce((total, log) => total + log ** power, 0));
  expect(Math.sqrt(0.1 / 8.1) * (1 - sum ** 2 / (8.1 * squares)) ** -4).toBeCloseTo(100);
});

test('the sides take turns at going first, and a case counts with its best time', async () => {
  const turns = [];
  const round = await playRound(['x'], 0, async (side) => 10 - turns.push(side[0]));
  expect([turns.join(''), round]).toEqual(['ottootto', { ours: [2], theirs: [3] }]);
});

test('a round makes all the passes that it is given, however long they take', async () => {
  const turns = [];
  await playRound(['x'], 0, async (side) => 1000 * turns.push(side[0]), 3);
  expect(turns.join('')).toBe('ottoot');
});

test("a time leaves out waiting for a core, and keeps the processor's time that is booked late", async () => {
  const usage = vi.spyOn(process, 'cpuUsage');
  onTestFinished(() => usage.mockRestore());
  usage.mockReturnValue({ user: 1000, system: 0 });
  const timed = withoutWaiting(20, { user: 0, system: 0 });
  usage.mockReturnValue({ user: 3000, system: 1000 });
  expect([await timed, await withoutWaiting(3, { user: 0, system: 0 })]).toEqual([4, 3]);
});

describe('through the command', () => {
  const raceAgainst = (reply, ...flags) => {
    const worker = `const { parentPort } = require('worker_threads');
      parentPort.on('message', ({ task, input }) => {
        if (task) require('fs').writeFileSync(__dirname + '/asked', input);
        parentPort.postMessage(${reply});
      });`;
    const cwd = folderWith({ 'birel.cjs': '', 'bench.worker.js': worker, f: 'a -> a\nb -> b' });
    const words = ['--against', '.', '--max-slowdown', '10', '--json', '--no-report', ...flags];
    return { cwd, ...runInto('bench', words, { cwd }) };
  };
  const saying = (verdict) => `{ kind: 'done', output: JSON.stringify({ verdict: ${verdict}, ms: 1e-9 }) }`;

  test('a race passes on the options, times only what both decide, and has status 3 if its time ends first', () => {
    const flags = ['--file', 'f', '--engine', 'layers', '--no-backjump', '--race-time', '1ms'];
    const { cwd, status, stdout } = raceAgainst(saying("input.includes('b -> b') ? 'unknown' : 'valid'"), ...flags);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      3,
      { title: 'The race cannot tell', changes: [{ what: '1 case not timed, as a build left it unknown' }] },
    ]);
    expect(JSON.parse(readFileSync(join(cwd, 'asked'), 'utf8')).options).toMatchObject({
      engine: 'layers',
      layers: { backjump: false },
    });
  });

  test('a build that cannot slice a hot path is timed on the whole of it, and one that it lacks is named', () => {
    const reply = `task === 'measureHotPath' && input === '"parse"' ? ${saying("'ok'")} : { kind: 'crash' }`;
    const { timings, changes } = JSON.parse(raceAgainst(reply, '--suite', 'hot-paths', '--race-time', '1ms').stdout);
    expect(timings.filter(({ race }) => race).map(({ id }) => id)).toEqual(['hot-paths/parse, interleaved']);
    expect(changes).toContainEqual(
      expect.objectContaining({
        id: 'hot-paths/cdcl, interleaved',
        what: '1 case not timed, as the other build lacks it, or failed on it',
      }),
    );
  });

  test('a build that does not answer is refused', () => {
    expect(raceAgainst("{ kind: 'crash', message: 'broken' }", '--file', 'f')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did not answer every formula: broken'),
    });
  });
});
