import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { birel, projectRoot } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { address, explore, InputError, walk } from '../support/library.js';

const sample = (name) => join(projectRoot, 'test/samples/rules', name);
const GROWING = '~[]<><>~~a';
const NEEDS_BOX = '~[]<>~[]a';

test.each([
  ['explore', explore, '~~[][]~a', { outcome: 'finite', height: 7 }],
  ['explore', explore, GROWING, { outcome: 'endless', growth: { law: { from: 2 } } }],
  ['walk', walk, GROWING, { outcome: 'cut', law: { from: 2, to: 29 } }],
])('%s gives what the command prints', async (command, run, formula, expected) => {
  const line = await run(formula, { steps: Infinity });
  expect(line).toMatchObject(expected);
  expect(line).toEqual(JSON.parse(birel([command, formula, '--json']).stdout));
});

test('a walk has a law only if it grows', async () => {
  expect(birel(['walk', GROWING]).stdout).toMatch(/\n {2}layer n = r C s \(C t\)ⁿ⁻² C\n.*\ncut in IS4: .*\n$/s);
  expect(await walk(GROWING, { repetition: 'anywhere' })).not.toHaveProperty('law');
});

test('explore stops at its signal, and refuses what it cannot do', async () => {
  const signal = AbortSignal.timeout(100);
  await expect(explore('~~<>[]~a', { without: ['shrink'], signal })).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(explore('a', { logic: 'ik' })).rejects.toThrow('explore does not support IK');
  await expect(explore('a', { rules: [{ name: 'mine' }] })).rejects.toThrow('the path or URL of a rule file');
  await expect(explore('a', { rules: 'absent.mjs' })).rejects.toThrow(InputError);
});

test("a rule file's `without` counts, and the file is read anew at each call", async () => {
  const ruleFile = (body) => `export const without = ['box']; export const rules = [{ name: 'mine', apply: ${body} }];`;
  const file = join(folderWith({ 'mine.mjs': ruleFile('() => {}') }), 'mine.mjs');
  expect((await explore(NEEDS_BOX, { rules: file })).outcome).toBe('suspect');
  writeFileSync(file, ruleFile("(layer) => layer.builtIn('box')"));
  expect(await walk(NEEDS_BOX, { rules: pathToFileURL(file) })).toMatchObject({ outcome: 'ended', fired: { mine: 3 } });
  expect((await walk(NEEDS_BOX, { rules: pathToFileURL(file).href })).outcome).toBe('ended');
});

test('a file that exits, prints, keeps a timer or throws later does the program no harm', () => {
  const program = `
    import { walk } from '${address}';
    for (const rules of ${JSON.stringify(['exits.mjs', 'keeps-a-timer.mjs', 'prints.mjs'].map(sample))})
      console.log(await walk('~~a', { rules }).then(({ outcome }) => outcome, ({ problem }) => problem));
    setTimeout(() => console.log('still here'), 1300);`;
  expect(spawnSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^cannot be loaded: .*process.exit.*\nended\nended\nstill here\n$/),
    stderr: expect.stringMatching(/^loading\n(called\n)+$/),
  });
});

test('a file that never loads is refused', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    const refusal = walk('a', { rules: sample('never-loads.mjs') }).catch((error) => error);
    while (vi.getTimerCount() === 0) await new Promise(setImmediate);
    vi.runAllTimers();
    expect((await refusal).message).toContain('cannot be loaded: its top level did not finish within 10 s');
  } finally {
    vi.useRealTimers();
  }
});
