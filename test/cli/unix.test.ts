import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wantsColour } from '../../src/cli/output.js';
import { birel, jsonLines, scratchFolder } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { KURUCZ } from '../support/formulas.js';

const COMMANDS = [
  'decide',
  'check',
  'generate',
  'fuzz',
  'walk',
  'hunt',
  'bench',
  'reduce',
  'replay',
  'merge',
  'report',
  'convert',
];

test.each(COMMANDS)('%s has help with examples', (command) => {
  expect(birel([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Examples:\n  birel ${command}`),
  });
});

test.each([
  ['decid a', 'Did you mean decide?'],
  ['decide a --timout 1', 'Did you mean --timeout?'],
  ['decide a --timeout -1', 'Give a positive number of seconds'],
  ['decide a --workers 0', 'Give a whole number from 1 to 1024'],
  ['decide a --logic s5', 'is none of the logics'],
  ['decide', 'give a formula, or --file PATH'],
  ['decide a&(b', 'formula:1:3: "(" is never closed\n  a&(b\n    ^'],
  ['decide a->a --draw svg', 'there is no countermodel to draw'],
  ['generate --count 1.5', 'Give a whole number'],
  ['generate --weights box', 'Give a list such as box=5,or=0'],
  ['generate --generator pigeonhole --size 1000', 'the size for pigeonhole is at most 60'],
  ['walk a --lift sideways', 'the lift "sideways" is none of'],
  ['walk a --branch up', 'the branch order "up" is none of'],
  ['walk a --without leaves', 'Allowed choices are dia, leaf'],
  ['fuzz --shard 3/2', 'with I at most N'],
  ['fuzz --resume', '--resume needs --out'],
  ['fuzz --resume --count 9 --out mistyped', 'mistyped: holds no run to resume'],
  ['generate --count 0', 'Give a whole number of at least 1'],
  ['fuzz --tool a --tool b', '--tool is given twice'],
  ['bench --tool a --tool b --tool-name A', 'give it once for each'],
  ['bench --generator fan --size 9-2', 'Give sizes from 1 up'],
  ['report a b', 'needs --out'],
  ['fuzz --tool x --tool-valid (', 'is no regular expression'],
  ['fuzz --out file/run', 'cannot write there'],
  ['fuzz --out . --overwrite', 'summary.md: is in the way, and belongs to no run'],
  ['decide summary.md', 'summary.md is a file: read it with --file'],
  ['bench --baseline file --renew', 'file: not JSON'],
  ['hunt --out file', 'is a file, not a folder'],
  ['bench --baseline file', 'file: not JSON'],
  ['replay gone.json', 'gone.json: no such file or directory'],
  ['bench --suite champions --engine bounded', '--engine is for --file'],
  ['bench --steps 5', '--steps is for --file'],
  ['bench --tolerance 5', '--tolerance needs a --baseline'],
  ['decide a --engine lemmas --no-backjump', '--no-backjump is for the engine layers'],
  ['decide a --format tptp', '--format tptp is for files'],
  ['generate --generator fan --weights box=9', '--weights has no effect on the generator fan'],
  ['fuzz --tool-valid yes', '--tool-valid needs --tool'],
  ['walk a --formulas', '--formulas needs --draw'],
  ['report .', 'is no run folder'],
  ['convert []a --to tptp', 'propositional TPTP has no modalities'],
])('`%s` is refused with status 2, before any work', (words, message) => {
  const cwd = folderWith({ file: '', 'summary.md': '' });
  const { status, stdout, stderr } = birel(words.split(' '), { cwd });
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(cwd)).toEqual(['file', 'summary.md']);
});

test('`walk --json` has its fixed fields', () => {
  const [line] = jsonLines(birel(['walk', KURUCZ, '--branch', 'late', '--lift', '0,1,2,7,10', '--json']).stdout);
  expect(line).toMatchObject({ outcome: 'cut', widths: [1, 1, 3, 5, 7, 7], fired: { leaf: 1, box: 0 } });
});

test('`generate --csv` is a file for `decide`, with its known verdicts', () => {
  const { stdout: input } = birel(['generate', '--generator', 'valid', '--count', '20', '--csv']);
  expect(
    jsonLines(birel(['decide', '--file', '-', '--json'], { input }).stdout).map(({ expected }) => expected),
  ).toEqual(Array(20).fill('valid'));
});

test('`convert` prints a formula, or writes one file each, inside its folder and over nothing', () => {
  expect(birel(['convert', '□(a ⊃ b)', '--to', 'latex']).stdout).toBe('\\Box (a \\supset b)\n');
  const out = join(scratchFolder(), 'out');
  birel(['convert', '--file', '-', '--to', 'tptp-fo', '--out', out], { input: 'name,formula\n../x,a\nx,b\n' });
  expect([readdirSync(out), existsSync(join(out, '../x.p'))]).toEqual([['x-2.p', 'x.p'], false]);
});

test.each([
  [true, '', true],
  [true, '1', false],
  [false, '', false],
])('on a terminal: %s, NO_COLOR: %j, colours: %s', (isTerminal, noColour, wanted) => {
  expect(wantsColour({ TERM: 'xterm', NO_COLOR: noColour }, () => isTerminal)).toBe(wanted);
});
