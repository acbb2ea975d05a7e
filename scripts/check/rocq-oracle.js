/**
 * Gives the TypeScript kernel and the proved checkers the same certificates, and fails unless they agree on each.
 * Then it plants faults in the kernel, and fails unless each makes them disagree. Needs Coq and make.
 *
 *   node scripts/check/rocq-oracle.js [COUNT [SEED]]
 *
 * It takes COUNT certificates from `fuzz --logic all`, 10,000 by default, and as many forged ones.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { loadSources } from '../../test/slow/build.js';
import { CONDITION_FAULTS, FAULTS } from '../../test/slow/faults.js';
import { birel, scratch } from '../scratch.js';
import { buildDevelopment, onEachCore, outputOf } from './rocq-development.js';

const KERNEL = 'src/kernel/certify.ts';
const SAMPLES_A_FILE = 1000;
/** Only about a quarter are valid. */
const CASES_A_CERTIFICATE = 3.5;

const [count = 10_000, seed = 1, ...further] = process.argv.slice(2).map(Number);
assert.ok([count, seed].every(Number.isSafeInteger) && count > 0 && further.length === 0, 'expected [COUNT [SEED]]');
const { FRAME_CONDITIONS, grouped, kindOf, printFormula, questionsFor, samplesOf, slices } = await loadSources([
  'test/rocq-oracle/samples.ts',
  'test/rocq-oracle/questions.ts',
  'src/formula/logic.ts',
  'src/syntax/print.ts',
  'src/render/lines.ts',
  'src/render/text-table.ts',
]);

function fuzzedCases() {
  const flags = `--logic all --count ${Math.ceil(count * CASES_A_CERTIFICATE)} --seed ${seed} --no-report --out fuzzed`;
  birel(['fuzz', ...flags.split(' ')]);
  return parse(readFileSync(join(scratch, 'fuzzed', 'cases.csv')), { columns: true });
}

async function answersOfRocq(samples) {
  const jobs = slices(samples, SAMPLES_A_FILE).map((batch) => async () => {
    const printed = (await outputOf(questionsFor(batch))).match(/\b(true|false)\b/g);
    assert.equal(printed.length, batch.length);
    return printed;
  });
  return (await onEachCore(jobs)).flat().map((word) => word === 'true');
}

/** A kernel that crashes has not rejected, so that is a disagreement too. */
function disagreements({ objectionTo }, samples, answers) {
  const answerTo = ({ problem, certificate }) => {
    try {
      return objectionTo(problem, certificate) === undefined;
    } catch (error) {
      return error;
    }
  };
  return samples.filter((sample, at) => answerTo(sample) !== answers[at]);
}

function described({ problem: { formula, logic }, certificate }) {
  return JSON.stringify({ formula: printFormula(formula), logic, ...certificate });
}

function printTally(samples, answers) {
  for (const kind of new Set(samples.map(kindOf))) {
    const answersFor = (isForged) =>
      answers.filter((_, at) => kindOf(samples[at]) === kind && samples[at].isForged === isForged);
    const forgeries = answersFor(true);
    const passing = forgeries.filter(Boolean).length;
    console.log(
      `  ${kind}: ${grouped(answersFor(false).length)} genuine, and ${grouped(forgeries.length)} forged, of which ${grouped(passing)} are still right`,
    );
  }
}

async function* faultyKernels() {
  for (const fault of FAULTS.filter(({ part }) => part === 'kernel'))
    yield [fault.name, await loadSources([KERNEL], fault)];
  for (const fault of CONDITION_FAULTS.filter(({ part }) => part === 'kernel')) {
    const kernel = await loadSources([KERNEL], fault);
    for (const condition of FRAME_CONDITIONS) {
      process.env.PLANTED_CONDITION = condition;
      yield [`the ${condition} condition, ${fault.name}`, kernel];
    }
  }
}

buildDevelopment();
const samples = await samplesOf(fuzzedCases(), count, seed);
assert.equal(samples.length, 2 * count, 'too few cases got a certificate');
const answers = await answersOfRocq(samples);
const disputed = disagreements(await loadSources([KERNEL]), samples, answers);
for (const sample of disputed) console.log(described(sample));
assert.equal(disputed.length, 0, 'the kernels disagree on the results above');
console.log(`Rocq's checkers and the kernel agree on ${grouped(count)} certificates, and on as many forged ones.`);
printTally(samples, answers);

const shown = [];
for await (const [name, kernel] of faultyKernels()) {
  shown.push(disagreements(kernel, samples, answers).length);
  assert.ok(shown.at(-1) > 0, `no certificate shows this planted fault: ${name}`);
}
console.log(`Each of ${shown.length} planted faults makes them disagree, on at least ${Math.min(...shown)}.`);
