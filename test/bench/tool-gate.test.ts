import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareTool } from '../../src/bench/tool-gate.js';
import { projectRoot } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';
import { runInto } from '../support/runs.js';

test.each([
  [{ said: 'valid', ms: 10 }, 'valid', []],
  [{ said: 'valid', ms: 10 }, 'unknown', [['the tool lost its answer', true]]],
  [{ said: 'valid', ms: 10 }, 'silent', [['the tool lost its answer', true]]],
  [{ said: 'valid', ms: 10 }, 'skipped', [['the tool lost its answer', true]]],
  [{ said: 'valid', ms: 900 }, 'unknown', [['the tool lost its answer', true]]],
  [{ said: 'valid', ms: 499 }, 'timeout', [['the tool timed out', true]]],
  [{ said: 'valid', ms: 500 }, 'timeout', [['the tool timed out, near its limit before', false]]],
  [{ said: 'valid', ms: 10 }, 'invalid', [['wrong verdict of the tool', true]]],
  [{ said: 'invalid', ms: 10 }, 'unknown', []],
  [{ said: 'timeout', ms: 1000 }, 'valid', [['the tool newly answers', false]]],
  [undefined, 'unknown', []],
])('on a theorem, a tool that said %j and now says %s', (tool, said, expected) => {
  const result = { id: 's/x', suite: 's', problem: {}, measurement: { verdict: 'valid' }, reply: { said, ms: 1 } };
  const { changes } = compareTool([result], { cases: { 's/x': { tool } } }, { seconds: 1 });
  expect(changes.map(({ what, fails }) => [what, fails])).toEqual(expected);
});

const ANSWERS = "grep -q -e '->' && echo valid || echo invalid";
const GIVES_UP = "grep -q -e '->' && echo unknown || echo invalid";

function benchIn(cwd) {
  return (tool, ...flags) =>
    runInto('bench', ['--file', 'own.txt', '--timeout', '1h', ...(tool ? ['--tool', tool] : []), ...flags], { cwd });
}

test('a prover that has stopped working fails the gate, also after the baseline was renewed without it', () => {
  const cwd = folderWith({ 'own.txt': 'a | ~a\na -> a\n[]a -> a\n' });
  const bench = (tool, ...flags) => benchIn(cwd)(tool, '--baseline', 'mine.json', ...flags);
  bench(undefined, '--renew');
  expect(bench(GIVES_UP)).toMatchObject({ status: 3, stdout: expect.stringContaining('has no answers of a tool') });
  bench(ANSWERS, '--renew');
  bench(undefined, '--renew');
  expect(Object.values(readJson(join(cwd, 'mine.json')).cases)[1].tool).toEqual({
    said: 'valid',
    ms: expect.any(Number),
  });
  expect(bench(GIVES_UP)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/2 failures\. 3 cases in \S+ s\.\n {2}The tool answered 1 of 3 cases/),
  });
});

test("a comparison that forgets the baseline's --tool-notation is refused", () => {
  const baseline = join(projectRoot, 'test', 'samples', 'v1', 'notation', 'baseline.json');
  const flags = ['--file', 'f', '--tool', 'echo valid', '--baseline', baseline];
  expect(runInto('bench', flags, { cwd: folderWith({ f: '[]a -> a' }) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("ran with --tool-notation 'box=L'"),
  });
});

test('two versions of a tool race, and an answer that only the other gives is lost', () => {
  const bench = benchIn(folderWith({ 'own.txt': 'a | ~a\na -> a\n' }));
  const { status, stdout } = bench(GIVES_UP, '--against-tool', ANSWERS);
  expect(stdout).toMatch(/the tools, interleaved.*FAIL .* lost its answer.*timed on 1 of 2 cases/s);
  expect([status, bench(ANSWERS, '--against-tool', 'echo unknown').status]).toEqual([1, 3]);
});

test('a gate that could compare nothing is not green', () => {
  const bench = benchIn(folderWith({ 'own.txt': '[](a -> b) -> []a -> []b\n' }));
  const flags = ['--steps', '1', '--baseline', 'mine.json'];
  expect(bench(undefined, ...flags, '--renew').status).toBe(3);
  expect(bench(undefined, '--baseline', 'mine.json')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('Nothing was compared'),
  });
});

test("beside the time of a tool that left some cases stands birel's on the same ones", () => {
  const result = (id, ms, reply) => ({ id, suite: 's', measurement: { verdict: 'valid', ms }, reply });
  const results = [result('s/x', 2, { said: 'valid', ms: 30 }), result('s/y', 500, { said: 'timeout', ms: 1000 })];
  expect(compareTool(results, undefined, { seconds: 1 }).timings).toEqual([
    { id: 's, the tool, on 1 answered', after: { ms: 30 } },
    { id: 's, birel, on the same 1', after: { ms: 2 } },
  ]);
});
