import { join } from 'node:path';
import { expect, test } from 'vitest';
import { askTool } from '../../src/decide/outside-tool.js';
import { birel, scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { problem } from '../support/formulas.js';
import { findingsIn, fuzz, sample } from '../support/runs.js';

const ask = async (command, options = {}, text = 'a') =>
  (await askTool({ command, syntax: 'birel', seconds: 1e9, ...options }, problem(text, 'ik4'))).said;

test.each([
  ['echo valid', 'valid'],
  ['echo invalid', 'invalid'],
  ['echo "# SZS status Theorem"', 'valid'],
  ['echo "% SZS status CounterSatisfiable for x"; exit 1', 'invalid'],
  ['echo "# SZS status ResourceOut"; exit 8', 'unknown'],
  ['echo unsat', 'valid'],
  ['echo sat', 'invalid'],
  ['echo not valid', 'silent'],
  ['exit 3', 'crash'],
  ['kill -s SEGV $$', 'crash'],
  ['test "$(cat) $BIREL_LOGIC" = "a ik4" && echo valid', 'valid'],
  ['sleep 600 & echo valid', 'valid'],
])('`%s` says %s', async (command, said) => {
  expect(await ask(command)).toBe(said);
});

test('patterns and syntaxes can be chosen', async () => {
  expect(await ask('echo Not provable', { valid: 'provable', invalid: '^Not' })).toBe('invalid');
  expect(await ask('grep -q check-sat && echo unsat', { syntax: 'smtlib' })).toBe('valid');
  expect(await ask('echo valid', { syntax: 'tptp' }, '[]a')).toBe('skipped');
});

test('a command that cannot be run is bad usage, not a finding', async () => {
  await expect(ask('./no-such-prover')).rejects.toThrow('cannot be run');
});

test('a wrong tool gives one reduced finding for many cases, which replays until the tool is mended', () => {
  const { out, status } = fuzz([
    '--count',
    '60',
    '--sample',
    '0',
    '--tool',
    "grep -q '<>' && echo valid || echo unknown",
  ]);
  const [finding, ...others] = findingsIn(out);
  expect([status, others]).toEqual([1, []]);
  expect(finding).toMatchObject({
    kind: 'tool-disagreement',
    logic: 'is4',
    formula: expect.stringMatching(/^<>(a|false)$/),
  });
  expect(casesOf(out).filter((row) => row.finding === finding.id).length).toBeGreaterThan(10);
  const file = join(out, 'findings', `${finding.id}.json`);
  expect(birel(['replay', file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("running the finding's tool"),
  });
  expect(birel(['replay', file, '--tool', 'echo invalid'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no longer shows'),
  });
});

test('`reduce` works on its own', () => {
  const saved = join(scratchFolder(), 'small.json');
  const tool = ['--tool', "grep -q '\\[\\]~' && exit 9; echo unknown"];
  expect(birel(['reduce', 'x & (y -> []~(x | z))', ...tool, '--out', saved]).stdout).toMatch(
    /^tool-crash in IS4: \[\]~(a|false)\n/,
  );
  expect(birel(['replay', saved]).status).toBe(1);
  expect(birel(['reduce', 'x', ...tool])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to reduce'),
  });
});

test("`reduce` obeys the tool's flags for a stored finding, and refuses those that it cannot", () => {
  const file = join(sample('fuzz'), 'findings', 'tool-disagreement-cfb587ef.json');
  const reduce = (...flags) => birel(['reduce', file, '--tool', 'echo proved', '--json', ...flags]);
  expect(reduce().stderr).toContain('nothing to reduce');
  expect(JSON.parse(reduce('--tool-valid', 'proved').stdout).tool).toMatchObject({ valid: 'proved' });
  expect(reduce('--engine', 'layers')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--engine has no effect on this finding'),
  });
});
