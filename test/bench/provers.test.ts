import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BENCH } from '../../src/bench/run-kind.js';
import { reproducingCommand } from '../../src/runs/report/headline.js';
import { readReport } from '../../src/runs/report/page.js';
import { folderWith, readJson } from '../support/files.js';
import { runInto } from '../support/runs.js';

const bench = (...flags) =>
  runInto('bench', ['--file', 'f', '--tool-timeout', '1h', '--json', '--no-report', ...flags], {
    cwd: folderWith({ f: 'a -> a\na | ~a\n' }),
  });

test('every tool runs under its own flags, and is counted', () => {
  const tools = [
    '--tool',
    'echo valid',
    '--tool',
    'grep -q fof && echo invalid',
    '--tool-name',
    'A&B',
    '--tool-name',
    'C',
  ];
  const syntaxes = ['--tool-syntax', 'birel', '--tool-syntax', 'tptp'];
  const { out, status, stdout } = bench(...tools, ...syntaxes);
  const { changes, provers } = JSON.parse(stdout);
  expect([status, changes.map(({ what }) => what)]).toEqual([1, ['wrong verdict of C', 'wrong verdict of A&B']]);
  expect(provers.map(({ name, solved, alone, disagreements }) => [name, solved, alone, disagreements])).toEqual([
    ['A&B', 1, 0, 2],
    ['C', 1, 0, 2],
    ['birel', 2, 0, 2],
  ]);
  expect(readFileSync(join(out, 'provers.tex'), 'utf8')).toContain('\\texttt{A\\symbol{38}B} & 1 & 0 &');
  expect(reproducingCommand(readReport(out, [BENCH]).digest.summary, BENCH)).toContain(syntaxes.join(' '));
  expect(readJson(join(out, 'github-benchmark.json'))).toContainEqual({
    name: 'files: time of C',
    unit: 'ms',
    value: expect.any(Number),
    extra: expect.any(String),
  });
});

test('tools that contradict each other fail, also where birel has no verdict', () => {
  const { status, stdout } = bench('--steps', '1', '--tool', 'echo valid', '--tool', 'echo invalid');
  expect([status, JSON.parse(stdout).changes[0].what]).toEqual([1, 'the tools disagree']);
});

test('a second tool that answers nothing is not green', () => {
  const { status, stdout } = bench('--tool', 'grep -q "|" && echo invalid || echo valid', '--tool', 'true');
  expect([status, JSON.parse(stdout).title]).toEqual([3, 'true gave no verdict']);
});
