import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { FRAME_CONDITIONS } from '../../src/formula/logic.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { birel } from '../support/cli.js';
import { readJson } from '../support/files.js';
import { findingsIn, fuzz } from '../support/runs.js';
import { buildMutant, loadMutantFuzzer } from './build.js';
import { CONDITION_FAULTS } from './faults.js';

const CASES = 5000;
const rows = [];
let task = null;

/** What the command gives its workers. */
function taskOfCampaign() {
  const { settings, seed, blockSize } = readJson(join(fuzz(['--logic', 'all', '--count', '1']).out, 'run.json'));
  const episode = (_, number) => Array.from({ length: blockSize }, (_, place) => number * blockSize + place);
  return { settings, seed, blocks: Array.from({ length: CASES / blockSize }, episode) };
}

afterAll(() => {
  vi.unstubAllEnvs();
  // The counts that docs/measurements.md sums up.
  console.info(rows.join('\n'));
});

/** The campaign is broken off once it has one. */
async function firstFinding({ runFuzz, runTrial }) {
  const found = [];
  const handOver = ({ findings }) => {
    if (found.push(...findings) > 0) throw found;
  };
  task ??= taskOfCampaign();
  await runFuzz(task, runTrial, handOver).catch((thrown) => {
    if (thrown !== found) throw thrown;
  });
  return found[0];
}

describe.each(CONDITION_FAULTS)('`fuzz --logic all` catches, in the $part, a condition $name', (fault) => {
  let fuzzer = {};
  beforeAll(async () => {
    fuzzer = await loadMutantFuzzer(fault);
  });

  test.each(FRAME_CONDITIONS)('%s', async (condition) => {
    vi.stubEnv('PLANTED_CONDITION', condition);
    const finding = await firstFinding(fuzzer);
    expect(finding?.kind).toBe(fault.part === 'kernel' ? 'kernel' : 'rejected-certificate');
    rows.push(`| ${fault.part} | ${fault.name} | ${condition} | ${finding.origin.index + 1} |`);
  });
});

test('the command reduces such a finding, which replays only while the fault is there', async () => {
  vi.stubEnv('PLANTED_CONDITION', 'symmetric');
  const build = await buildMutant(CONDITION_FAULTS.find(({ name }) => name.includes('lemma rule')));
  const { out, status } = fuzz(['--logic', 'all', '--count', `${CASES}`, '--max-findings', '1'], { build });
  expect(status).toBe(1);
  expect(parseFormula(findingsIn(out)[0].formula).size).toBeLessThanOrEqual(15);
  expect([spawnSync(process.execPath, [build, 'replay', out]).status, birel(['replay', out]).status]).toEqual([1, 0]);
});
