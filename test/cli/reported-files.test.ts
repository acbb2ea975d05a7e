import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, jsonLines, projectRoot, scratchFolder } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';

const sample = (name) => join(projectRoot, 'test', 'samples', 'reported', name);
const fileFlags = (names) => names.flatMap((name) => ['--file', sample(name)]);

function decided(names, ...flags) {
  const { stdout, stderr, status } = birel(['decide', '--json', ...fileFlags(names), ...flags]);
  expect(status).toBe(0);
  return { results: jsonLines(stdout), stderr };
}

test('pasted formulas, and a plain file with a % comment, are read', () => {
  const { results, stderr } = decided(['pasted.txt', 'percent-comment.txt']);
  expect([results.map(({ verdict }) => verdict), stderr]).toEqual([Array(12).fill('valid'), '']);
});

test("--logic wins over a file's logic, and a negation is announced", () => {
  const { results, stderr } = decided(['modal-qmf.p', 'modal-nxf.p', 'unsat.ksp', 'unsat.intohylo'], '--logic', 'ik4');
  expect(results.map(({ logic, verdict, negated }) => [logic, verdict, negated])).toEqual([
    ['ik4', 'invalid', undefined],
    ['ik4', 'invalid', undefined],
    ['ik4', 'valid', true],
    ['ik4', 'valid', true],
  ]);
  expect(stderr).toContain('its negation is decided');
});

test('KSP is read by its own grammar, and unbracketed arrows in InToHyLo are refused', () => {
  expect(decided(['left-arrows.ksp', 'letter-case.ksp']).results).toMatchObject([
    { verdict: 'valid' },
    { verdict: 'valid' },
  ]);
  expect(birel(['decide', '--file', sample('mixed-arrows.intohylo')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('mixed-arrows.intohylo:2:11: ambiguous'),
  });
});

test.each(['decide', 'convert', 'fuzz --workers 1 --out run', 'bench --out run'])(
  '`%s` refuses comments that look like formulas',
  (words) => {
    const files = fileFlags(['hash-box-lines.txt', 'hash-folder']);
    const { status, stderr } = birel([...words.split(' '), ...files], { cwd: scratchFolder() });
    expect([status, stderr.match(/[\w.]+:\d(?=:\d+: .* may be a comment)/g)]).toEqual([
      2,
      ['lines.txt:1', 'lines.txt:2', 'lines.txt:3', 'k.jtabwb:2'],
    ]);
  },
);

test('standard input and an argument are watched for such comments too', () => {
  expect(birel(['convert', '-'], { input: '#a\nb' }).stderr).toContain('stdin:1:1: ambiguous: "#a" may be a comment');
  expect(birel(['convert', 'a % b -> c']).stderr).toContain('"% b -> c" may be a comment');
});

test('where a classical theorem is invalid, the translation is advised, once for each file', () => {
  const cwd = folderWith({ 'k_lem_p.txt': 'benchmark formulas\nbegin\n1: p0 -> p0\n2: p0 v ~p0\n3: p1 v ~p1\nend' });
  const advice = (...flags) => birel(['decide', '--file', 'k_lem_p.txt', ...flags], { cwd }).stderr;
  expect(advice()).toBe(
    'birel: k_lem_p.txt:4: k_lem_p.2 is invalid in ik; the file calls it a classical theorem, and --translate negative asks that question\n',
  );
  expect(advice('--translate', 'negative')).toBe('');
});

test('under --logic all, a row with a logic of its own is decided in all', () => {
  const { stdout, status } = birel(['decide', '-', '--logic', 'all', '--json'], {
    input: 'formula,logic,expected\n[]a -> a,is4,valid',
  });
  expect([status, jsonLines(stdout).length]).toEqual([0, 15]);
});

test('files of one name are told apart', () => {
  expect(decided(['same-name']).results).toMatchObject([
    { name: 'k_t_n/1', verdict: 'invalid' },
    { name: 'k_t_p/1', verdict: 'valid' },
  ]);
  const { stdout } = birel(['convert', '--file', sample('same-name'), '--out', 'o'], { cwd: scratchFolder() });
  expect(stdout).toBe(`${join('o', 'k_t_n-1.txt')}\n${join('o', 'k_t_p-1.txt')}\n`);
});

test.each([
  ['33390c4', ['namesakes/problems']],
  ['8946e41', ['namesakes/problems', 'namesakes/later', 'same-name']],
])('the baseline that release %s wrote for such files still matches', (release, folders) => {
  const out = join(scratchFolder(), 'run');
  birel(['bench', ...fileFlags(folders), '--baseline', sample(`namesakes/${release}.json`), '--out', out]);
  const { hasBaseline, changes } = readJson(join(out, 'changes.json'));
  // Counters may move with the engines.
  expect([hasBaseline, changes.filter(({ what }) => !/ (up|down)$/.test(what))]).toEqual([true, []]);
});
