import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel } from '../support/cli.js';
import { casesOf, folderWith } from '../support/files.js';
import { fuzz, hunt } from '../support/runs.js';

const withRules = (...rules) => [
  '--rules',
  join(folderWith({ 'mine.mjs': `export const rules = [${rules}];` }), 'mine.mjs'),
];
const IDLE = "{ name: 'typo', apply() {} }";
const SHRINKS = "{ name: 'mine', apply: (layer) => layer.builtIn('shrink') }";

test.each([
  ['fuzz', fuzz, 'cases', 'stayed undecided', (row) => row.undecided_by.includes('layers')],
  ['hunt', hunt, 'walks', 'stayed long', (row) => row.class === 'long'],
])('%s counts the cases of each rule, and is not green if one never fired', (_, run, noun, state, isUnsettled) => {
  const { out, status, stdout } = run([...withRules(SHRINKS, IDLE), '--count', '30', '--size', '20', '--seed', '1']);
  const fired = casesOf(out).filter((row) => row['layers.mine'] > 0);
  const sentence = `The rule mine fired in ${fired.length} of 30 ${noun}; ${fired.filter(isUnsettled).length} of those ${state}.`;
  expect([status, fired.length > 0]).toEqual([3, true]);
  for (const text of ['The rule typo never fired', sentence, 'Logics: IS4 in']) expect(stdout).toContain(text);
  birel(['report', out]);
  expect(/<header.*<\/header>/s.exec(readFileSync(join(out, 'report.html'), 'utf8'))[0]).toContain(sentence);
});

test('a firing counts though its layer closes', () => {
  const file = join(folderWith({ 'own.txt': '[](a -> a)\n' }), 'own.txt');
  const rule = `{ name: 'loop', apply: ({ suricata: s }) => s.cluster.isReflexive ? undefined : { cluster: [s, s] } }`;
  const { out } = fuzz([...withRules(rule), '--file', file, '--logic', 'ik4']);
  expect(Number(casesOf(out)[0]['layers.loop'])).toBeGreaterThan(0);
});

test.each([
  [fuzz, ['--steps', '1'], 'Nothing was settled', 'raise --steps'],
  [fuzz, ['--cross-check', 'layers', '--cross-steps', '1'], 'The engine layers settled nothing', 'raise --cross-steps'],
])('a campaign that settles nothing is not green, and names the flag (%#)', (run, flags, said, cure) => {
  expect(run([...flags, '--count', '5'])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining(said),
    stderr: expect.stringContaining(cure),
  });
});

test('a shard that gets no case says so, and leaves the judging to the merged run', () => {
  expect(fuzz(['--count', '5', '--shard', '2/2'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No case falls to this shard'),
  });
});

test('what a rule prints in a worker goes to standard error', () => {
  const talks = "{ name: 'talks', apply() { console.log('out'); console.error('err'); } }";
  expect(fuzz([...withRules(talks), '--count', '1']).stderr).toContain('out\nerr\n');
});

test('each of the slowest cases is named', () => {
  const { out } = fuzz(['--count', '3']);
  birel(['report', out]);
  const slowest = readFileSync(join(out, 'report.html'), 'utf8').split('Slowest cases')[1];
  expect([...slowest.matchAll(/data-name="case">(\d*)</g)].map(([, name]) => name).sort()).toEqual(['0', '1', '2']);
});

test('a hunt that settles nothing is not green, and names the flag', () => {
  // Its widths go up and down, and soon outgrow every budget.
  const table = 'branch,formula\nlate,[](a -> ([]b -> <>a) & <>b) & []~~<>e & []<>c -> false\n';
  expect(hunt(['--file', join(folderWith({ 'wide.csv': table }), 'wide.csv'), '--count', '1'])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('1 of 1 walk'),
    stderr: expect.stringContaining('raise --probe-steps'),
  });
});
