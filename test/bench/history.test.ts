import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readHistory } from '../../src/bench/history/history.js';
import { birel, builtCommand, projectRoot } from '../support/cli.js';
import { folderWith, readJson } from '../support/files.js';
import { sample } from '../support/runs.js';

/** The stored run has no commit. Each of these is a copy of it, with other figures for its first case. */
function shiftsIn(...figures) {
  const folders = figures.map(([ms, steps]) => {
    const folder = sample('bench');
    const file = join(folder, 'cases.csv');
    writeFileSync(file, readFileSync(file, 'utf8').replace('65.51', ms).replace(',109,', `,${steps},`));
    return folder;
  });
  const [{ series }] = readHistory(folders).suites;
  return series.flatMap(({ shifts }) => shifts.map(({ run, moved }) => [run.label, ...moved]));
}

test('a history names the run and the case in which work or time stepped', () => {
  expect(shiftsIn([60, 109], [65, 900], [500, 900], [510, 905], [490, 900])).toEqual([
    ['2: 2026-12-20', 't in IS4: 109 → 900 steps'],
    ['3: 2026-12-20', 't in IS4: 65 → 500 ms'],
  ]);
});

test('one slow run among others is no step', () => {
  expect(shiftsIn(...[60, 65, 62, 500, 61, 66, 60].map((ms) => [ms, 109]))).toEqual([]);
});

test("the manual's recipe for git bisect finds the commit, and so does a history", () => {
  const cwd = folderWith({
    birel: `#!/bin/sh\nexec "${process.execPath}" "${builtCommand}" "$@"\n`,
    problems: 'a -> a\n',
  });
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}`, GIT_CONFIG_GLOBAL: '/dev/null' };
  const sh = (script) => execFileSync('sh', ['-ec', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  sh(`chmod +x birel; mkdir project; cd project; git init -q; git config user.name test; git config user.email test@example.com
    cp ../problems .; printf '#!/bin/sh\\n! grep -q broken answer\\n' > ../make; chmod +x ../make
    echo 'cat answer' > my-prover; chmod +x my-prover
    for answer in valid 'valid 2' 'valid 3' unknown broken 'unknown 2'; do echo $answer > answer; git add .; git commit -qm "$answer"; done
    git tag v1.0 HEAD~5`);
  const [, recipe] = /```sh\n([^`]*git bisect run[^`]*)```/.exec(
    readFileSync(join(projectRoot, 'docs', 'benchmarks.md'), 'utf8'),
  );
  expect(sh(`cd project\n${recipe}`)).toMatch(/is the first '?bad'? commit.*?\n {4}unknown\n/s);

  const runs = readdirSync(join(cwd, 'runs')).map((name) => join('runs', name));
  expect(runs.map((run) => readJson(join(cwd, run, 'run.json')).commit.subject)).toContain('unknown');
  const { stdout } = birel(['report', ...runs, sample('bench'), '--out', 'history.html'], { cwd });
  const hash = sh('git -C project rev-parse --short=7 HEAD~2').trim();
  expect(stdout).toMatch(new RegExp(`${hash} +files +answers of the tool +bisect-problems:1 in IS4: valid → unknown`));
});
