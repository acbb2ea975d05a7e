import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addOptionFlags } from '../../src/cli/flags/engine.js';
import { addSourceFlags } from '../../src/cli/flags/source.js';
import { addToolFlags } from '../../src/cli/flags/tool.js';
import { logicsOption, seedOption } from '../../src/cli/options.js';
import { refuseRepeatedFlags } from '../../src/cli/repeated-flags.js';
import { LAYER_OPTIONS } from '../../src/engines/layers/index.js';
import { flagsOf } from '../../src/runs/command-line.js';
import { birel, projectRoot, scratchFolder } from '../support/cli.js';
import { folderWith } from '../support/files.js';

const run = (words, cwd) => birel(words.split(' '), { input: 'logic,formula\nik4,a\n', cwd });

test.each([
  ['walk a', '--seed 3'],
  ['walk a --layers 1', '--lift widest'],
  ['walk a --without shrink', '--shrink as-printed'],
  ['decide a --without leaf,box,imp,triangle', '--repetition anywhere'],
  ['decide a --draw text --logic all', '--certificate'],
  ['convert a --to latex --out o', '--logic ik4'],
  ['convert - --to intohylo', '--logic ik4'],
  ['generate --generator fan', '--seed 2'],
  ['generate --generator random', '--logic ik4'],
  ['generate --generator fan', '--modal-depth 0'],
  ['generate --generator branching', '--modal-depth 0'],
  ['generate --generator branching', '--atoms 2'],
  ['fuzz --count 1', '--overwrite'],
])('`%s` refuses %s, which would change nothing, before any work', (words, flag) => {
  const cwd = scratchFolder();
  const { status, stdout, stderr } = run(`${words} ${flag}`, cwd);
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', []]);
  expect(stderr).toContain(`birel: ${flag.split(' ')[0]} has no effect`);
});

test.each([
  'walk a --branch random --seed 3',
  'walk a --lift root/deepest,random --seed 3 --shrink as-printed',
  'walk a --seed 1 --layers 1 --lift root --without shrink --shrink repaired --draw text --formulas',
  'convert a --to nxf --logic ik4',
  'convert a --to latex --logic is4',
  'decide a --workers 2 --draw text --certificate --engine lemmas --blocking reuse',
  'generate --generator valid --logic ik4 --seed 2 --modal-depth 0',
  'generate --generator fan --logic both --seed 1 --atoms 3',
  'generate --generator random --logic ik4 --csv',
])('`%s` passes in silence, as each flag has an effect or asks for what happens anyway', (words) => {
  expect(run(words)).toMatchObject({ status: 0, stderr: '' });
});

test('--logic shapes global premises, also in a syntax that names no logic, and in a later file', () => {
  const problem = 'tff(s,logic,$modal == [$modalities == $modal_system_S4]). tff(p,axiom,a). tff(g,conjecture,[.] a).';
  const cwd = folderWith({ 'a.txt': 'c', 'b.p': problem });
  const { status, stdout } = run('convert --file a.txt --file b.p --logic ik4', cwd);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^c\n.*\[\].*\n$/)]);
});

test('--logic lets a file be converted that names a system outside the cube', () => {
  const problem = 'tff(s,logic,$modal == [$modalities == $modal_system_GL]). tff(g,conjecture,[.] a).';
  const cwd = folderWith({ 'gl.p': problem });
  expect(run('convert --file gl.p --logic ik', cwd)).toMatchObject({ status: 0, stdout: '[]a\n' });
});

test("a default is refused where a finding's own value would be used", () => {
  const finding = join(projectRoot, 'test', 'samples', 'v1', 'notation', 'finding.json');
  expect(birel(['reduce', finding, '--engine', 'lemmas'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--engine has no effect on this finding'),
  });
});

test.each([
  [{ without: ['shrink'], shrink: 'as-printed', lift: 'widest', layers: 1 }, '--without shrink --layers 1'],
  [{ notation: { plain: true, box: '#' } }, '--notation plain,box=#'],
  [{ without: ['leaf', 'box', 'imp', 'triangle'], repetition: 'anywhere' }, '--without leaf,box,imp,triangle'],
  [{ without: ['shrink'], shrink: 'as-printed', rules: 'r.mjs' }, '--without shrink --shrink as-printed --rules r.mjs'],
])('a printed command for %j has no flag that would be refused', (settings, flags) => {
  expect(flagsOf(settings).join(' ')).toBe(flags);
});

function parsed(words) {
  const command = new Command('fuzz').exitOverride().configureOutput({ writeErr: () => {} });
  command.addOption(logicsOption('').default('is5')).addOption(seedOption().default(1));
  refuseRepeatedFlags(addOptionFlags(addToolFlags(addSourceFlags(command)), LAYER_OPTIONS));
  return command.parse(words.split(' '), { from: 'user' }).opts();
}

test.each([
  ['--logic ik', { logic: 'ik' }],
  ['--logic ik --logic is4', { logic: 'ik,is4' }],
  ['--logic both --logic ik,ik4', { logic: 'is4,ik4,ik' }],
  ['--logic all --logic ik', { logic: 'all' }],
  ['--logic ik --logic all', { logic: 'all' }],
  ['--without leaf --without box', { without: ['leaf', 'box'] }],
  ['--weights box=5 --weights or=0', { weights: { box: 5, or: 0 } }],
  ['--seed 2 --seed 2 --no-backjump --no-backjump', { seed: 2, backjump: false }],
])('`%s` keeps every value', (words, flags) => {
  expect(parsed(words)).toMatchObject(flags);
});

test.each([
  ['--tool a --tool b', '--tool is given twice'],
  ['--seed 1 --seed=2', '--seed is given twice'],
  ['--backjump --no-backjump', '--backjump and --no-backjump contradict each other'],
  ['--weights box=5 --weights box=1', 'Give box one weight'],
  ['--weights box=5,box=1', 'Give box one weight'],
])('`%s` is refused, as a value would be dropped', (words, message) => {
  expect(() => parsed(words)).toThrow(message);
});

test('the command joins the logics of `decide`, and refuses a second one for `walk`', () => {
  expect(run('decide []a->a --logic ik --logic is4 --json').stdout).toMatch(/"ik".*"invalid".*\n.*"is4".*"valid"/);
  expect(run('walk a --logic ik4 --logic is4')).toMatchObject({ status: 2, stdout: '' });
});
