// Runs the steps of action.yml as GitHub would, on a small project with a prover, and with the workflow that docs/ci.md shows.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { birel, root, scratch } from './scratch.js';

const action = parse(readFileSync(join(root, 'action.yml'), 'utf8'));
const [documented] = parse(/```yaml\n(.*?)```/s.exec(readFileSync(join(root, 'docs', 'ci.md'), 'utf8'))[1]);
const summaryFile = join(scratch, 'step-summary.md');

function job(given) {
  assert.deepEqual(
    Object.keys(given).filter((name) => !(name in action.inputs)),
    [],
  );
  const filled = (text) =>
    text.replace(/\$\{\{ inputs\.(\w+) }}/g, (_, name) => given[name] ?? action.inputs[name].default ?? '');
  writeFileSync(summaryFile, '');
  let status = 0;
  for (const { run, env = {} } of action.runs.steps) {
    const own = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, filled(value)]));
    const variables = { ...process.env, ...own, GITHUB_ACTION_PATH: root, GITHUB_STEP_SUMMARY: summaryFile };
    const words = ['--noprofile', '--norc', '-eo', 'pipefail', '-c', filled(run)];
    status ||= spawnSync('bash', words, { cwd: scratch, env: variables }).status;
  }
  return `${status}\n${readFileSync(summaryFile, 'utf8')}`;
}

/** It knows the answers to the project's formulas, and gives `forB` on the one with b. */
function releaseProver(forB) {
  writeFileSync(join(scratch, 'my-prover'), `#!/bin/sh\ngrep -q b "$1" && echo ${forB} || echo valid\n`, {
    mode: 0o755,
  });
}

mkdirSync(join(scratch, 'problems'));
writeFileSync(join(scratch, 'problems', 'small.txt'), '[]a -> a\na -> <>a\nb | ~b\n');
const inputs = documented.with;
releaseProver('invalid');
birel([
  'bench',
  '--tool',
  inputs.tool,
  '--file',
  inputs.file,
  '--baseline',
  inputs.baseline,
  '--renew',
  '--out',
  'first',
]);

assert.match(job(inputs), /^0\n## birel bench: No regressions/);
assert.match(
  job({ ...inputs, flags: '--timeout 10\r\n\n--tool-invalid ^invalid|$(exit 1) & "mine"\n--workers=1' }),
  /^0\n/,
);
assert.match(
  job({ ...inputs, baseline: 'absent.json' }),
  /^2\n\n## birel bench ended with status 2\n\n {4}.*absent\.json/,
);
assert.match(job({ tool: inputs.tool }), /^2\n.*needs both/);
releaseProver('unknown');
assert.match(job(inputs), /^1\n## birel bench: 1 failure/);
releaseProver('valid');
assert.match(job({ ...inputs, baseline: '' }), /^1\n## birel bench: 1 /);
console.log('Action: passes a prover that is as it was, and fails one that gives up or is wrong, each with a summary.');
