import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBaseline } from '../../src/bench/baseline.js';
import { birel, jsonLines, projectRoot, scratchFolder } from '../support/cli.js';
import { casesOf, folderWith } from '../support/files.js';
import { decide, decideCube, evaluate, parse, print, walk } from '../support/library.js';
import { fuzz, merge, runInto, sample } from '../support/runs.js';

const reported = (...names) => names.flatMap((name) => ['--file', join(projectRoot, 'test/samples/reported', name)]);
const verdicts = ({ stdout }) => jsonLines(stdout).map(({ verdict }) => verdict);

test('the reported files', () => {
  const plain = birel(['decide', '--json', ...reported('notations.txt', 'misleading-atoms.txt')]);
  expect(verdicts(plain)).toEqual(Array(10).fill('valid'));
  expect(plain.stderr.match(/--notation '.*'/g)).toEqual(
    ['true=T,false=F', 'or=v', 'box=L,dia=M'].map((list) => `--notation '${list}'`),
  );
  const files = reported('misleading-atoms.txt', 'hash-box-lines.txt', 'hash-folder');
  const hashed = birel(['decide', '--json', ...files.slice(2), '--notation', 'box=#']);
  const lettered = birel(['decide', '--json', ...files.slice(0, 2), '--notation', 'box=L,or=v', '--notation=false=F']);
  expect([verdicts(hashed), hashed.stderr]).toEqual([[...Array(4).fill('valid'), 'invalid', 'valid'], '']);
  expect([verdicts(lettered), lettered.stderr]).toEqual([Array(3).fill('valid'), '']);
});

test('a formula is read as it was meant, or refused', () => {
  const files = ['misread.txt', 'hash-lines.txt'].flatMap((name) => [
    '--file',
    join(projectRoot, 'test/samples', name),
  ]);
  const ran = birel(['decide', '--json', ...files]);
  expect([ran.status, verdicts(ran)]).toEqual([2, Array(8).fill('valid')]);
  expect(ran.stderr.match(/--notation '.*--notation plain$/gm)).toHaveLength(8);
});

test('a plain run is resumed as such, says so in its report, and its cases read back without the flag', () => {
  const cwd = folderWith({ f: 'bot -> T\nnot -> not # a -> a' });
  const { out } = fuzz(['--file', 'f', '--notation', 'plain', '--count', '1'], { cwd });
  expect(fuzz(['--resume', '--count', '2'], { cwd, out }).status).toBe(0);
  birel(['report', out]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(/--notation plain[ <]/);
  const again = birel(['convert', '--file', join(out, 'cases.csv')]);
  expect(again.stdout).toBe('atom"bot" -> atom"T"\natom"not" -> atom"not"\n');
});

test.each([
  [['decide', '#a', '--assume', '#b'], '[]b & [][]b -> []a'],
  [['walk', '#a -> a'], '[]a -> a'],
  [['eval', '#a', '--model', '-'], '[]a'],
  [['decide', '-(p & -#p)'], '~(p & ~[]p)'],
  [['decide', '--logic', 'ik', '-p'], '~p'],
  [
    ['reduce', '#a -> a', '--tool', 'grep -q "L a" && echo invalid || echo unknown', '--tool-notation', 'box=L'],
    '[]a -> a',
  ],
])('%j reads %s', (words, formula) => {
  const input = '{"worlds": 1, "le": [], "r": [], "valuation": {}}';
  expect(JSON.parse(birel([...words, '--notation', 'box=#', '--json'], { input }).stdout).formula).toBe(formula);
});

test.each([
  [['decide', '--file', 'f', '-j'], "unknown option '-j'"],
  [['decide', 'a', '--notation', 'box=#', '--notation', 'box=L'], 'gives box twice'],
  [['fuzz', '--notation', 'box=#'], '--notation needs --file'],
  [['bench', '--tool-notation', 'box=#'], '--tool-notation needs --tool'],
  [['fuzz', '--tool', 'true', '--tool-syntax', 'nxf', '--tool-notation', 'box=#'], 'is for the syntax birel'],
])('%j is refused', (words, message) => {
  expect(birel(words, { cwd: scratchFolder() })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a run keeps both notations when it is resumed and merged', async () => {
  const cwd = folderWith({ f: '#a -> a\n#b -> ##b' });
  const flags = ['--file', 'f', '--notation', 'box=#', '--tool', 'cat >> seen; echo valid', '--tool-notation', 'box=L'];
  const { out } = fuzz([...flags, '--count', '1'], { cwd });
  expect(fuzz(['--resume', '--count', '2'], { cwd, out }).status).toBe(0);
  expect(readFileSync(join(cwd, 'seen'), 'utf8')).toBe('L a -> a\nL b -> L L b\n');
  expect(casesOf(await merge([out])).map(({ formula }) => formula)).toEqual(['[]a -> a', '[]b -> [][]b']);
});

test("a stored finding is replayed in its tool's notation, unless a flag replaces that", () => {
  const finding = join(sample('notation'), 'finding.json');
  expect(birel(['replay', finding]).status).toBe(1);
  expect(birel(['replay', finding, '--tool-notation', 'box=#']).status).toBe(0);
});

test("a baseline has its tool's notation, and a run may name another", () => {
  const baseline = join(sample('notation'), 'baseline.json');
  const flags = ['--file', 'f', '--notation', 'box=#', '--tool', 'echo valid', '--baseline', baseline];
  const cwd = folderWith({ f: '#a -> a' });
  const { out, status, stderr } = runInto('bench', [...flags, '--tool-notation', 'box=!'], { cwd });
  expect([status, stderr]).toEqual([0, '']);
  expect(readBaseline(out).toolNotation).toEqual({ box: '!' });
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('--notation &#39;box=#&#39;');
});

test('the library takes a notation, as a text or as an object', async () => {
  const notation = { box: '#' };
  const result = await decide('#a', { notation: 'box=#', assume: ['#b'] });
  expect(result.formula).toBe('[]b & [][]b -> []a');
  expect(evaluate('#b', result, { notation }).forcedAt).toContain(result.countermodel.root);
  expect((await decideCube('#a -> a', { notation })).weakestValid).toEqual(['it']);
  expect((await walk('#a', { notation })).formula).toBe('[]a');
  expect(print(parse('La', { notation: 'box=L' }), { notation })).toBe('#a');
  expect(['a', 'b'].map(parse).map(({ name }) => name)).toEqual(['a', 'b']);
  for (const plain of ['plain', { plain: true }])
    expect((await decide('bot -> T', { notation: plain })).formula).toBe('atom"bot" -> atom"T"');
  await expect(walk('!a')).rejects.toMatchObject({ name: 'InputError', notation: 'not=!' });
  for (const bad of [1, null, { box: 1 }, { nec: '#' }, { box: '#', dia: '#' }, 'box'])
    await expect(decide('a', { notation: bad })).rejects.toMatchObject({ name: 'InputError' });
  expect(() => print('a', { notation, syntax: 'tptp' })).toThrow('takes no notation');
});
