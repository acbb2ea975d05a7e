import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RUN_KINDS } from '../../src/cli/run-kinds.js';
import { suspectEvidence } from '../../src/hunt/evidence.js';
import { examine } from '../../src/hunt/suspects.js';
import { html } from '../../src/render/html.js';
import { readReport, writeReport } from '../../src/runs/report/page.js';
import { birel, builtCommand, scratchFolder } from '../support/cli.js';
import { readJson } from '../support/files.js';
import { findingsIn, merge, sample } from '../support/runs.js';

const unescaped = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const pageOf = async (folder) => unescaped(readFileSync((await writeReport(folder, RUN_KINDS)).file, 'utf8'));

function commandsIn(file) {
  const blocks = readFileSync(file, 'utf8').matchAll(/<(pre|code)>(birel [^<]* [^<]*)<\/\1>/g);
  return [...blocks].flatMap(([, , text]) => unescaped(text).split('\n'));
}

/** Pastes each command into a shell, and gives the names of those that ran. */
function paste(commands, cwd) {
  return commands.map((command) => {
    const script = `birel() { "${process.execPath}" "${builtCommand}" "$@"; }; ${command}`;
    const { status, stderr } = spawnSync('sh', ['-c', script], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
    expect([0, 1, 3], `${command}\n${stderr}`).toContain(status);
    return command.split(' ')[1];
  });
}

/** The commands of a run that was moved to a folder whose name needs quotes, with its report elsewhere. */
function reportedAfterMoving(run) {
  const cwd = dirname(run);
  renameSync(run, join(cwd, "Ann's run"));
  expect(birel(['report', "Ann's run", '--out', 'page.html'], { cwd }).status).toBe(0);
  return [commandsIn(join(cwd, 'page.html')), cwd];
}

test('the commands of a merged and moved fuzz run work where the report was made', async () => {
  expect(paste(...reportedAfterMoving(await merge([sample('fuzz')])))).toEqual(['fuzz', 'replay']);
});

test.each(['hunt', 'census'])('the commands under the findings of a %s work', (name) => {
  const [[, ...commands], cwd] = reportedAfterMoving(sample(name));
  expect(paste(commands, cwd)).toEqual(expect.arrayContaining(['walk', 'replay']));
});

test.each([
  [['census', '--size', '2', '--steps', '10'], 'explore'],
  [['hunt', '--count', '2', '--size', '4'], 'hunt'],
  [['bench', '--file', 'own.txt'], 'bench'],
])('the commands of %j work where it ran', (words, expected) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'own.txt'), 'a -> a\n');
  birel([...words, '--workers', '1', '--out', 'runs/one'], { cwd });
  expect(paste(commandsIn(join(cwd, 'runs/one/report.html')), cwd)).toContain(expected);
});

/** Saves the run's finding again under other ids, each with its changes. */
function addCopies(run, changes) {
  const [finding] = findingsIn(run);
  for (const [at, change] of changes.entries()) {
    const id = `${finding.kind}-0000000${at}`;
    writeFileSync(join(run, 'findings', `${id}.json`), JSON.stringify({ ...finding, id, ...change }));
  }
}

test('judge counts a formula once, whichever tests and logics show it, and its commands work', () => {
  const run = sample('fuzz');
  const record = { ...readJson(join(run, 'run.json')), command: 'judge', settings: { duration: 0 }, recorded: 1 };
  writeFileSync(join(run, 'run.json'), JSON.stringify(record));
  writeFileSync(join(run, 'cases.csv'), 'index,formula,logic,verdict,test,outcome\n0,a,is4,invalid,fuzz,unsound\n');
  const kind = 'unsound-closure';
  addCopies(run, [{ kind }, { kind }, { kind, logic: 'ik4' }]);
  expect(readReport(run, RUN_KINDS).headline.title).toMatch(/^Unsound on 1 formula,/);
  const [[first, ...commands], cwd] = reportedAfterMoving(run);
  expect(first).toBe('birel judge --duration 0');
  expect(commands).toHaveLength(3);
  expect(paste(commands.slice(0, 1), cwd)).toEqual(['replay']);
});

test('a hunt says in words what it found, and has no time plots', async () => {
  const page = await pageOf(sample('hunt'));
  expect(page).toMatch(/class="gist">Some walks .* kept growing/);
  expect(page).toContain('with --repetition anywhere');
  expect(page).toContain('score in the probe');
  expect(page).not.toMatch(/Cactus|under repetition/);
});

test('a cross-check that could not tell is not counted like one that disagrees', () => {
  const run = sample('fuzz');
  const rows = [
    'index,formula,logic,verdict,confirmed_by,undecided_by',
    '0,a,is4,invalid,layers,',
    '1,a,is4,invalid,,layers',
  ];
  writeFileSync(join(run, 'cases.csv'), `${rows.join('\n')}\n`);
  expect(readReport(run, RUN_KINDS).headline.coverage).toContain(
    'Cross-checks: layers confirmed 1 verdict and left 1 undecided.',
  );
});

test('many suspects get a table, and the terminal gives only one in full', async () => {
  const run = sample('hunt');
  const [{ suspicion }] = findingsIn(run);
  addCopies(
    run,
    ['sⁿ', '(C s)ⁿ', '(s t)ⁿ'].map((shape) => ({ suspicion: { ...suspicion, shape, law: null } })),
  );
  const text = readReport(run, RUN_KINDS).digest.paragraphs.join('\n');
  expect(text.match(/birel walk/g)).toHaveLength(1);
  expect(text).toMatch(/^\(s t\)ⁿ +I[SK]4 +1 +no /m);
  const [, first] = (await pageOf(run)).split('<section>');
  expect(first.match(/<a href="#suspect-/g)).toHaveLength(4);
});

test("the picture of a period has the law's letters, and a suspect without a law has none", async () => {
  const { finding } = examine({ formula: '[]<>~~a -> []a', logic: 'ik4', branch: 'left', lift: 'root', rules: {} });
  const shown = async (suspicion) => html`${await suspectEvidence({ ...finding, suspicion })}`.markup;
  const [, picture] = (await shown(finding.suspicion)).match(/class="picture">(.*)<figcaption>One period/s);
  const letters = new Set([...picture.matchAll(/>\d+ (\S+)</g)].map(([, letter]) => letter));
  expect([...letters].sort()).toEqual(finding.suspicion.law.letters.map(({ name }) => name).sort());
  expect(await shown({ ...finding.suspicion, law: null })).not.toContain('One period');
});
