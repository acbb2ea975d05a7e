// Reads and decides the public suites, which are not part of this repository. The argument is the folder that holds
// iltp/, lwb/, qmltp/, ksp/, modal-k/ and other/is5/. Budgets are in steps, so the counts are the same on every machine.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { birel } from '../scratch.js';

const data = resolve(process.argv[2]);

/** The verdicts that go against what their files expect must be just those named in `refuted`. */
function decided(path, flags = [], refuted = []) {
  const output = birel(['decide', '--file', join(data, path), '--json', '--workers', '2', '--steps', '3e6', ...flags], {
    statuses: refuted.length > 0 ? [1] : [0, 3],
  });
  const results = output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const count = (verdict) => results.filter((result) => result.verdict === verdict).length;
  console.log(
    `${[path, ...flags].join(' ')}: ${count('valid')} valid, ${count('invalid')} invalid, ${count('unknown')} unknown`,
  );
  const against = results
    .filter(({ verdict, expected = verdict }) => verdict !== 'unknown' && verdict !== expected)
    .map(({ name, logic }) => `${name} in ${logic}`);
  if (against.length > 0) console.log(`  certificates refute the status of ${against.join(', ')}`);
  assert.deepEqual(against.toSorted(), refuted.toSorted());
  return { results, count, logics: [...new Set(results.map(({ logic }) => logic))] };
}

const iltp = decided('iltp');
assert.equal(iltp.results.length, 274);
assert.ok(iltp.count('unknown') <= 274 - 255);

const lwb = decided('lwb/s4', ['--translate', 'negative']);
assert.equal(lwb.results.length, 378);
assert.ok(lwb.count('unknown') <= 378 - 300);

for (const [path, logic, verdict] of [
  ['lwb/k/k_dum_p.txt', 'ik', 'valid'],
  ['lwb/k/k_t4p_n.txt', 'ik', 'invalid'],
  ['lwb/kt/kt_grz_p.txt', 'it', 'valid'],
  ['lwb/kt/kt_45_n.txt', 'it', 'invalid'],
]) {
  const { count, logics } = decided(path, ['--translate', 'negative']);
  assert.deepEqual([count(verdict), logics], [21, [logic]]);
}

assert.equal(decided('lwb/s4/s4_ipc_p.txt').count('valid'), 21);

const qmf = decided('qmltp/qmf', ['--logic', 'both']);
assert.deepEqual([qmf.results.length, qmf.count('unknown')], [352, 0]);
const nxf = decided('qmltp/nxf', ['--translate', 'negative']);
assert.deepEqual([nxf.results.length, nxf.count('unknown'), nxf.logics], [175, 0, ['ik']]);

// docs/formats.md says what is wrong with these statuses.
const THEOREMS_OF_K = Array.from({ length: 33 }, (_, index) => 337 + index).filter((n) => ![338, 340, 356].includes(n));
const REFUTED = { ik: [122, ...THEOREMS_OF_K], ikd: [122], it: [], is4: [], is5: [163] };
const table = decided(
  'qmltp/qmf',
  ['--translate', 'negative', '--logic', Object.keys(REFUTED).join()],
  Object.entries(REFUTED).flatMap(([logic, numbers]) => numbers.map((number) => `SYM${number}+1 in ${logic}`)),
);
assert.equal(table.results.length, 5 * 176);
assert.ok(table.count('unknown') <= 4);
assert.ok(table.results.every(({ verdict, logic }) => verdict !== 'unknown' || logic === 'it'));

const ksp = decided('ksp/k4_path_p', ['--translate', 'negative']);
assert.deepEqual([ksp.count('valid'), ksp.logics], [20, ['ik4']]);

const clauses = decided('modal-k/3cnf', ['--translate', 'negative']);
assert.deepEqual([clauses.results.length, clauses.logics], [100, ['ik']]);
assert.ok(clauses.count('unknown') <= 25);

const is5 = decided('other/is5');
assert.deepEqual([is5.count('valid'), is5.count('invalid'), is5.logics], [52, 15, ['is5']]);
assert.ok(is5.results.every(({ expected }) => expected !== undefined));
const inIs4 = decided('other/is5', ['--logic', 'is4']).results.filter(({ expected }) => expected !== undefined);
assert.equal(inIs4.filter(({ verdict }) => verdict !== 'unknown').length, 26 + 15);
