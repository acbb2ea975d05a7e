import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { askTool } from '../../src/tool/outside-tool.js';
import { birel, builtCommand, scratchFolder } from '../support/cli.js';
import { casesOf, readCsv } from '../support/files.js';
import { problem } from '../support/formulas.js';
import { findingsIn, fuzz, runInto, sample } from '../support/runs.js';

const ask = async (command, options = {}, text = 'a') =>
  (await askTool({ command, syntax: 'birel', seconds: 1e9, ...options }, problem(text, 'ik4'))).said;

/** No test here is about time. */
const PATIENT = ['--tool-timeout', '1h'];

test.each([
  ['echo valid', 'valid'],
  ['echo invalid', 'invalid'],
  ['echo "# SZS status Theorem"', 'valid'],
  ['echo "% SZS status CounterSatisfiable for x"; exit 1', 'invalid'],
  ['echo "# SZS status ResourceOut"; exit 8', 'unknown'],
  ['echo unsat', 'valid'],
  ['echo sat', 'invalid'],
  ['echo not valid', 'silent'],
  ['echo "invalid in IS4, by a countermodel"', 'invalid'],
  ['echo "Invalid input: parse error"; exit 2', 'crash'],
  ['echo "Invalid input"', 'silent'],
  ['echo "unknown option -x" >&2; exit 1', 'crash'],
  ['echo unsat; exit 20', 'valid'],
  ['echo sat; exit 10', 'invalid'],
  ['echo "c a comment"; echo "s SATISFIABLE"; echo "v 1 0"; exit 10', 'invalid'],
  ['echo "s UNSATISFIABLE"; exit 20', 'valid'],
  ['echo "s SATISFIABLE"; exit 20', 'crash'],
  ['echo "s UNSATISFIABLE"; exit 10', 'crash'],
  ['echo "s UNKNOWN"', 'unknown'],
  [String.raw`printf '\033[31msat\033[0m\n'`, 'invalid'],
  [String.raw`printf '\033[1;32mvalid\033(B\033[m\r\n'`, 'valid'],
  [String.raw`printf '%% SZS status \033[33mTimeout\033[0m\n' >&2`, 'timeout'],
  ['echo valid; kill -s SEGV $$', 'crash'],
  ['echo unknown; exit 139', 'crash'],
  ['test "$(cat "$BIREL_FILE") $(cat /dev/stdin)" = "a a" && test -f "$BIREL_FILE" && echo valid', 'valid'],
  ['exit 3', 'crash'],
  ['kill -s SEGV $$', 'crash'],
  ['test "$(cat) $BIREL_LOGIC" = "a ik4" && echo valid', 'valid'],
  ['sleep 600 & echo valid', 'valid'],
  ['set -e; echo thinking > /dev/stderr; echo valid > /dev/stdout; echo done > /dev/stdout', 'valid'],
  ['echo "% SZS status ContradictoryAxioms"', 'valid'],
  ['echo "% SZS status Error"', 'crash'],
  ['echo "% SZS status SyntaxError for x" >&2; exit 1', 'crash'],
  ['echo "% SZS status InputError"', 'crash'],
  ['echo "% SZS status GaveUp"', 'unknown'],
  ['echo "% SZS status Timeout"', 'timeout'],
  ['kill -s XCPU $$', 'timeout'],
  ['exit 152', 'timeout'],
  ['exit 124', 'timeout'],
  ['kill -s KILL $$', 'crash'],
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

test("the tool's file has its syntax's extension, and is gone afterwards", async () => {
  const { lastWords } = await askTool(
    { command: 'echo $BIREL_FILE; exit 2', syntax: 'tptp', seconds: 1e9 },
    problem('a'),
  );
  expect([extname(lastWords), existsSync(lastWords)]).toEqual(['.p', false]);
});

test('two bugs in one direction give two findings, each of which replays until the tool is mended', () => {
  const tool = "grep -q -e '<>' -e '|' && echo valid || echo unknown";
  const flags = ['--count', '40', '--size', '8', '--logic', 'is4', '--sample', '0'];
  const { out, status } = fuzz([...flags, '--tool', tool, ...PATIENT]);
  const findings = findingsIn(out);
  expect([status, findings.map(({ formula }) => formula).sort()]).toEqual([1, ['<>false', 'false | false']]);
  const cases = casesOf(out);
  expect(new Set(cases.map((row) => row.finding))).toEqual(new Set(['', ...findings.map(({ id }) => id)]));
  expect(readCsv(join(out, 'cases.csv')).every((row) => row.tool_ms > 0)).toBe(true);
  const file = join(out, 'findings', `${findings[0].id}.json`);
  expect(birel(['replay', file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("running the finding's tool"),
  });
  for (const [flags, status, text] of [
    [['--tool', 'echo invalid'], 0, 'no longer shows'],
    [['--tool', 'exit 9'], 1, 'shows a different fault'],
    [['--tool', 'sleep 600', '--tool-timeout', '1ms'], 3, 'cannot tell, as the tool ran out of time'],
  ])
    expect(birel(['replay', file, ...flags])).toMatchObject({ status, stdout: expect.stringContaining(text) });
});

test('a tool that never gives a verdict does not pass', () => {
  expect(fuzz(['--count', '3', '--tool', 'echo hello', ...PATIENT])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('The tool gave no verdict'),
  });
});

test('`bench --tool` times the tool, plots it against birel, and fails on its wrong verdict', () => {
  const file = join(scratchFolder(), 'own.txt');
  writeFileSync(file, 'a -> a\na\n');
  const { out, status, stdout } = runInto('bench', [
    '--file',
    file,
    '--tool',
    'echo valid',
    '--repeat',
    '2',
    ...PATIENT,
  ]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/FAIL .*own.txt:2.* wrong verdict of the tool/)]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(/The tool<.*Cactus plot.*Scatter plot/s);
  expect(runInto('bench', ['--file', file, '--tool', 'echo unknown', ...PATIENT]).status).toBe(3);
});

test('`reduce` works on its own', () => {
  const saved = join(scratchFolder(), 'small.json');
  const tool = ['--tool', "grep -q '\\[\\]~' && exit 9; echo unknown", ...PATIENT];
  expect(birel(['reduce', 'x & (y -> []~(x | z))', ...tool, '--out', saved]).stdout).toMatch(
    /^tool-crash in IS4: \[\]~(a|false)\n/,
  );
  expect(birel(['replay', saved]).status).toBe(1);
  expect(birel(['reduce', 'x', ...tool])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to reduce'),
  });
});

test('`reduce` keeps a tool slow, and the result replays until the tool is mended', () => {
  const saved = join(scratchFolder(), 'slow.json');
  const tool = ['--tool', "grep -q '\\[\\]<>' && kill -s XCPU $$; echo unknown", ...PATIENT];
  expect(birel(['reduce', '(a -> []<>(b & c)) | ~d', ...tool, '--out', saved]).stdout).toMatch(
    /^tool-timeout in IS4: \[\]<>false\n/,
  );
  expect([birel(['replay', saved]).status, birel(['replay', saved, '--tool', 'echo invalid']).status]).toEqual([1, 0]);
});

test("`reduce` obeys the tool's flags for a stored finding, and refuses those that it cannot", () => {
  const file = join(sample('fuzz'), 'findings', 'tool-disagreement-cfb587ef.json');
  const reduce = (...flags) => birel(['reduce', file, '--tool', 'echo proved', '--json', ...PATIENT, ...flags]);
  expect(reduce().stderr).toContain('nothing to reduce');
  expect(JSON.parse(reduce('--tool-valid', 'proved').stdout).tool).toMatchObject({ valid: 'proved' });
  expect(reduce('--engine', 'layers')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--engine has no effect on this finding'),
  });
});

test("a classical prover's words count for the negation, and its proof only where that is enough", async () => {
  const classical = { syntax: 'intohylo' };
  expect(await ask('echo Satisfiable', classical)).toBe('invalid');
  expect(await ask('echo Unsatisfiable.', classical, '~~(a | ~a)')).toBe('valid');
  expect(await ask('echo Unsatisfiable.', classical, 'a | ~a')).toBe('unknown');
  expect(await ask('echo Satisfiable')).toBe('silent');
});

test('a classical prover is held to the negative translation', () => {
  const file = join(scratchFolder(), 'excluded-middle.txt');
  writeFileSync(file, 'a | ~a\n');
  const judged = (tool) => fuzz(['--file', file, '--tool-syntax', 'nxf', '--tool', tool, ...PATIENT]);
  const right = judged(`"${process.execPath}" "${builtCommand}" decide --file - --translate negative`);
  expect([right.status, casesOf(right.out)[0].tool]).toEqual([0, 'valid']);
  // Of the formula itself, "invalid" would be right.
  expect(findingsIn(judged('echo invalid').out)).toMatchObject([{ kind: 'tool-disagreement' }]);
});
