import { expect, test } from 'vitest';
import { birel } from '../support/cli.js';

const run = (words) => birel(words.split(' '), { input: 'logic,formula\nik4,a\n' });

test.each([
  ['walk a', '--seed 3'],
  ['walk a --layers 1', '--lift widest'],
  ['walk a --draw text', '--formulas'],
  ['walk a --without shrink', '--shrink as-printed'],
  ['decide a --without leaf,box,imp,triangle', '--repetition anywhere'],
  ['decide a', '--workers 2'],
  ['decide a --draw text', '--certificate'],
  ['decide -', '--logic is4'],
  ['convert - --to nxf', '--logic is4'],
  ['convert a --to latex', '--logic ik4'],
  ['convert a --to intohylo', '--logic ik4'],
  ['generate --generator fan', '--seed 2'],
  ['generate --generator random', '--logic ik4'],
  ['generate --generator fan', '--modal-depth 0'],
  ['generate --generator branching', '--modal-depth 0'],
  ['generate --generator branching', '--atoms 2'],
])('`%s` warns of %s, which changes nothing', (words, flag) => {
  const untimed = ({ stdout }) => stdout.replace(/[\d.]+ ms/, '');
  const given = run(`${words} ${flag}`);
  expect([given.status, untimed(given)]).toEqual([0, untimed(run(words))]);
  expect(given.stderr).toContain(`birel: ${flag.split(' ')[0]} has no effect`);
});

test.each([
  'walk a --branch random --seed 3',
  'walk a --lift root/deepest,random --seed 3 --shrink as-printed',
  'convert a --to nxf --logic ik4',
  'decide - --logic ik4 --workers 2',
  'generate --generator valid --logic ik4 --seed 2 --modal-depth 0',
  'generate --generator random --logic ik4 --csv',
])('`%s` gets no warning', (words) => {
  expect(run(words)).toMatchObject({ status: 0, stderr: '' });
});
