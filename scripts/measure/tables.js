// Prints a table of docs/measurements.md again: `node scripts/measure/tables.js TABLE`. Memory is measured by GNU time.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { birel, root, run, scratch } from '../scratch.js';

const LOGICS = 'ik ikd it ikb ikdb iktb ik4 ikd4 is4 ik5 ikd5 ik45 ikd45 ikb5 is5'.split(' ');
const corpus = (name) => join(root, 'corpus', name);
const grouped = (count) => count.toLocaleString('en');

function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return name;
}

function results(file, flags) {
  const output = birel(['decide', '--json', '--file', file, ...flags.split(' ')], { statuses: [0, 1, 3] });
  const all = output.trimEnd().split('\n').map(JSON.parse);
  const times = all.filter(({ verdict }) => verdict !== 'unknown').map(({ ms }) => ms / 1000);
  const total = times.reduce((sum, seconds) => sum + seconds, 0);
  return [
    `${grouped(times.length)} of ${grouped(all.length)}`,
    `${total.toFixed(2)} s`,
    `${Math.max(...times).toFixed(2)} s`,
  ];
}

const wholeCommand = (words) => timed([process.execPath, join(root, 'dist', 'birel.cjs'), ...words]);

function timed(command) {
  run('/usr/bin/time', ['-f', '%e %M', '-o', 'time.txt', ...command]);
  const [seconds, kilobytes] = readFileSync(join(scratch, 'time.txt'), 'utf8').split(' ').map(Number);
  return [`${seconds.toFixed(1)} s`, `${Math.round(kilobytes / 1024)} MB`];
}

const generated = (name, flags) => saved(name, birel(['generate', ...flags.split(' ')]));

function balanced(from, to) {
  const middle = (from + to) >> 1;
  return to - from === 1 ? `p${from}` : `(${balanced(from, middle)} & ${balanced(middle, to)})`;
}

/** Every world sees every other, and ≤ is one chain. It takes the worlds in no order, so its pairs make no ranges. */
function denseResult(count) {
  const worlds = [...Array(count).keys()];
  const height = (world) => (world * 611) % count;
  const r = worlds.flatMap((x) => worlds.map((y) => [x, y]));
  const le = r.filter(([x, y]) => height(x) <= height(y));
  const valuation = { a: worlds.filter((world) => height(world) >= count / 2) };
  const countermodel = { worlds: count, root: 0, le, r, valuation };
  return { name: 'dense', formula: '[]<>a -> a | ~a', logic: 'is5', verdict: 'invalid', countermodel };
}

function checkedByRocq(text) {
  const theorems = text.match(/^Theorem verdict/gm).length;
  return [
    theorems === 1 ? /, by an? (.*)\. \*\)/.exec(text.slice(text.lastIndexOf('Part 4')))[1] : `${theorems} theorems`,
    `${(Buffer.byteLength(text) / 1e6).toFixed(2)} MB`,
    ...timed(['coqc', saved('Verdicts.v', text)]),
  ];
}

const TABLES = {
  *suites(data = process.env.BIREL_DATA) {
    if (data === undefined)
      throw new Error('name the folder that holds iltp/, lwb/, qmltp/, ksp/, modal-k/ and other/is5/');
    for (const [file, flags] of [
      [resolve(data, 'iltp'), '--timeout 10'],
      [resolve(data, 'lwb/s4'), '--translate negative --timeout 5'],
      [resolve(data, 'lwb/k'), '--translate negative --timeout 5'],
      [resolve(data, 'lwb/kt'), '--translate negative --timeout 5'],
      [resolve(data, 'modal-k/3cnf'), '--translate negative --timeout 5'],
      [resolve(data, 'modal-k/mqbf'), '--translate negative --timeout 5'],
      [resolve(data, 'lwb/s4/s4_ipc_p.txt'), '--timeout 1'],
      [resolve(data, 'qmltp/qmf'), '--logic both --timeout 1'],
      [resolve(data, 'ksp'), '--translate negative --logic ik4 --timeout 1'],
      [resolve(data, 'qmltp/qmf'), '--translate negative --logic ik,ikd,it,is4,is5 --timeout 1'],
      [resolve(data, 'other/is5'), '--timeout 1'],
    ])
      yield [file, flags, ...results(file, flags)];
  },
  *cube(seed = '1') {
    const random = (size) => generated(`${size}.txt`, `--generator random --size ${size} --count 1000 --seed ${seed}`);
    const [medium, large] = [random(1000), random(5000)];
    for (const logic of LOGICS) {
      const decided = (file) => results(file, `--logic ${logic} --timeout 1`);
      const [ofCorpus, , slowest] = decided(corpus('cube.csv'));
      const isPapers = logic === 'is4' || logic === 'ik4';
      yield [logic.toUpperCase(), ofCorpus, slowest, decided(medium)[0], isPapers ? decided(large)[0] : ''];
    }
  },
  *large() {
    for (const n of [125_000, 250_000, 499_999])
      yield [grouped(n), ...wholeCommand(['decide', '--file', saved('large.txt', `${balanced(0, n)} -> p0\n`)])];
  },
  *kruskal() {
    for (const file of ['named.csv', 'generated.csv', 'kruskal.csv', 'endless.csv'])
      yield [`\`${file}\``, ...results(corpus(file), '--engine kruskal --timeout 1')];
  },
  async *rocq() {
    const exported = (...words) => checkedByRocq(birel(['decide', '--draw', 'rocq', ...words]));
    for (const formula of ['[]a -> [][]a', '[]~~a -> ~~[]a']) yield [`\`${formula}\``, ...exported(formula)];
    yield ['`corpus/named.csv`', ...exported('--file', corpus('named.csv'))];
    for (const [family, size] of [
      ['binary-tree', 9],
      ['pigeonhole', 20],
      ['pigeonhole', 30],
    ]) {
      const file = generated('family.txt', `--generator ${family} --size ${size}`);
      yield [`\`${family}\` of size ${size}`, ...exported('--file', file)];
    }
    const { draw } = await import('../../dist/index.js');
    yield ['A model of IS5 with 1,500,500 pairs', ...checkedByRocq(await draw(denseResult(1000), 'rocq'))];
  },
  *commands() {
    const walk = (layers) => [
      'walk',
      '~([]<>a & []<>b & []~~[]c)',
      '--lift',
      'widest',
      '--draw',
      'svg',
      '--layers',
      layers,
    ];
    const tree = generated('tree.txt', '--generator binary-tree --size 8');
    const table = (count) => generated(`${count}.csv`, `--generator random --count ${count} --csv`);
    yield [
      '`decide --file corpus/named.csv --certificate`',
      ...wholeCommand(['decide', '--file', corpus('named.csv'), '--certificate']),
    ];
    for (const layers of ['15', '40'])
      yield [`\`walk --draw svg\` with ${layers} layers`, ...wholeCommand(walk(layers))];
    yield [
      '`decide --draw svg` on `binary-tree` of size 8',
      ...wholeCommand(['decide', '--file', tree, '--draw', 'svg']),
    ];
    for (const count of [10_000, 100_000])
      yield [
        `\`convert\` of a CSV file with ${grouped(count)} formulas`,
        ...wholeCommand(['convert', '--file', table(count)]),
      ];
    const quick = '--count 100000 --generator random --size 10 --sample 0 --no-report --out run';
    birel(['fuzz', ...quick.split(' ')]);
    yield ['`merge` and report of 100,000 small random cases', ...wholeCommand(['merge', 'run', '--out', 'merged'])];
  },
};

const [name, ...rest] = process.argv.slice(2);
if (!Object.hasOwn(TABLES, name)) throw new Error(`name a table: ${Object.keys(TABLES).join(', ')}`);
for await (const row of TABLES[name](...rest)) console.log(`| ${row.join(' | ')} |`);
