import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, jsonLines, projectRoot } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { findingsIn, hunt } from '../support/runs.js';

const sample = (name) => ['--rules', join(projectRoot, 'test/samples/rules', name)];
const written = (source) => ['--rules', join(folderWith({ 'mine.mjs': source }), 'mine.mjs')];
const COMMANDS = ['decide', 'walk'];

test.each(COMMANDS)('%s refuses a file that exits, while it loads or in a rule', (command) => {
  const inRule = written("export const rules = [{ name: 'mine', apply() { process.exit(0); } }];");
  expect([sample('exits.mjs'), inRule].map((rules) => birel([command, '[]a -> a', ...rules]))).toMatchObject([
    { status: 2, stdout: '', stderr: expect.stringMatching(/exits.mjs:1: cannot be loaded: .*process.exit/) },
    { status: 2, stdout: '', stderr: expect.stringMatching(/mine.mjs:1: in layer 1, the rule mine .*process.exit/) },
  ]);
});

test.each(COMMANDS)('%s ends despite a timer, and what the file prints stays out of the JSON', (command) => {
  const rules = written(`setInterval(() => {}, 1000);
    console.log('loading');
    export const rules = [{ name: 'mine', apply() { process.stdout.write('called\\n'); } }];`);
  const { status, stdout, stderr } = birel([command, '[]a -> a', '--json', ...rules], { timeout: 60_000 });
  expect([status, jsonLines(stdout).length]).toEqual([0, 1]);
  expect(stderr).toMatch(/loading.*called/s);
});

test('a file that exports `without` does not hide the walks that it fails to stop', () => {
  const flags = ['--logic', 'ik4', '--count', '600', '--size', '24', '--max-findings', '1'];
  const { status, out } = hunt([...flags, ...sample('triangle-again.mjs')]);
  expect([status, findingsIn(out)[0].kind]).toEqual([1, 'suspect']);
});
