import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { blocks, shell, workingFolder } from '../support/readme.js';

// The npm commands would rebuild what the other tests are running; scripts/check/package.sh runs those.
const EXAMPLES = blocks('sh')
  .map((text) => text.split('\n').filter((line) => line.startsWith('birel ')))
  .filter((lines) => lines.length > 0);

test.each(EXAMPLES)('the example that begins with %s', (...lines) => {
  // A later command may read what an earlier one wrote.
  const cwd = workingFolder();
  for (const line of lines) {
    // A hunt without a rule is meant to find something.
    expect(shell(line, cwd), line).toMatchObject({ status: line.startsWith('birel hunt') ? 1 : 0, stderr: '' });
  }
});

test('the commands of the tutorial print what it shows', () => {
  const page = 'docs/tutorial.md';
  const cwd = workingFolder();
  writeFileSync(join(cwd, 'model.json'), blocks('json', page)[0]);
  writeFileSync(join(cwd, 'my-rule.mjs'), blocks('js', page)[0]);
  const sessions = blocks('console', page).flatMap((text) => text.split(/^\$ /m).slice(1));
  expect(sessions.length).toBeGreaterThan(8);
  const timeless = (text) => text.replace(/[\d.]+ ms/g, 'ms');
  for (const session of sessions) {
    const [line, ...shown] = session.split('\n');
    const { status, stdout, stderr } = shell(line, cwd);
    // The tutorial's rule is meant to be refuted.
    expect([line, status, stderr]).toEqual([line, line.startsWith('birel judge') ? 1 : 0, '']);
    // A line of dots stands for lines that are left out.
    for (const part of shown.join('\n').split(/^ *…\n/m)) expect(timeless(stdout)).toContain(timeless(part));
  }
});

test('a long `decide` shows progress on a terminal, and takes it away again', () => {
  // What `script` would do, which need not be installed.
  const asTerminal = `import fs from 'node:fs'; process.stderr.isTTY = true; fs.fstatSync = () => ({ isCharacterDevice: () => true });`;
  const cwd = workingFolder();
  writeFileSync(join(cwd, 'terminal.mjs'), asTerminal);
  const { stderr } = shell(
    `formula='${hardFormula()}'; TERM=xterm NODE_OPTIONS='--import ./terminal.mjs' birel decide "$formula" --timeout 2`,
    cwd,
  );
  expect([/deciding for [\d.]+ s, [\d,]+ steps/.test(stderr), stderr.endsWith('\r\x1b[K')]).toEqual([true, true]);
});
