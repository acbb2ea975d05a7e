import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { birel, jsonLines } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { findingsIn, fuzz, hunt } from '../support/runs.js';
import { buildMutant } from './build.js';
import { MISBEHAVING } from './faults.js';

describe('an engine that misbehaves on one case', () => {
  test.each([
    ['hang', 'hang'],
    ['crash', 'crash'],
    ['abort', 'crash'],
    ['segfault', 'crash'],
    ['fatal', 'memory'],
    ['heap', 'memory'],
    ['buffers', 'memory'],
  ])('by a %s gives a finding of the kind %s, and the campaign goes on', async (name, kind) => {
    const build = await buildMutant(MISBEHAVING[name]);
    // The formulas are a and false, and then ~, [] and <> of each.
    const flags = ['--generator', 'exhaustive', '--size', '2', '--atoms', '1', '--sample', '0', '--memory', '256'];
    const { out, status } = fuzz(
      [...flags, '--logic', 'is4', '--workers', '2', '--hang-after', name === 'hang' ? '2' : '60'],
      { build },
    );
    expect(status).toBe(1);
    // Reducing a hang goes by the clock, so on a busy machine it may keep the case as it was met.
    const formula = kind === 'hang' ? expect.stringMatching(/^<>(a|false)$/) : '<>false';
    expect(findingsIn(out)).toMatchObject([{ kind, formula }]);
    expect(casesOf(out).map(({ verdict, finding }) => finding.split('-')[0] || verdict)).toEqual([
      ...['invalid', 'invalid', 'invalid', 'valid', 'invalid', 'invalid'],
      ...[kind, kind],
    ]);
  });
});

test.each(['crash', 'segfault'])(
  'a hunt whose engine has a %s keeps the episode, and records the formula',
  async (name) => {
    const build = await buildMutant({ ...MISBEHAVING[name], name: `${name} in a hunt` });
    const { out, status, stdout } = hunt(['--target', 'lemmas', '--count', '20', '--size', '12'], { build });
    const cases = casesOf(out);
    const failed = cases.filter((row) => row.class === 'failed');
    expect([status, cases.length, stdout]).toEqual([1, 20, expect.stringContaining('the engine failed on')]);
    expect(failed).toEqual(cases.filter(({ formula, size }) => formula.includes('<>') && size % 5 === 2));
    const [finding] = findingsIn(out);
    expect(finding).toMatchObject({ kind: 'failure', origin: { formula: failed[0].formula } });
    expect(spawnSync(process.execPath, [build, 'replay', out]).status).toBe(1);
    expect(birel(['replay', out]).status).toBe(0);
  },
);

test.each(['fatal', 'segfault'])('`decide --file` goes on after a %s failure', async (name) => {
  const build = await buildMutant({ ...MISBEHAVING[name], name: `${name} in decide` });
  const words = [build, 'decide', '--file', '-', '--engine', 'lemmas', '--workers', '2', '--json'];
  const { stdout } = spawnSync(process.execPath, words, { input: 'a -> a\n<>a\na | b\n', encoding: 'utf8' });
  expect(jsonLines(stdout).map(({ verdict }) => verdict)).toEqual(['valid', 'unknown', 'invalid']);
});
