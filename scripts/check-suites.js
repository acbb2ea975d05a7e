// Reads and decides the public suites, which are not part of this repository. The argument is the folder that holds
// iltp/, lwb/, qmltp/, ksp/ and other/is5/. Budgets are in steps, so the counts are the same on every machine.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { birel } from './scratch.js';

const data = resolve(process.argv[2]);

/** A verdict against what a file expects gives status 1, which fails the check. */
function decided(path, flags = []) {
  const output = birel(['decide', '--file', join(data, path), '--json', '--workers', '2', '--steps', '3e6', ...flags], {
    statuses: [0, 3],
  });
  const results = output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const count = (verdict) => results.filter((result) => result.verdict === verdict).length;
  console.log(
    `${[path, ...flags].join(' ')}: ${count('valid')} valid, ${count('invalid')} invalid, ${count('unknown')} unknown`,
  );
  return { results, count };
}

const iltp = decided('iltp');
assert.equal(iltp.results.length, 274);
assert.ok(iltp.count('unknown') <= 274 - 255);

const lwb = decided('lwb/s4', ['--translate', 'negative']);
assert.equal(lwb.results.length, 378);
assert.ok(lwb.count('unknown') <= 378 - 300);

assert.equal(decided('lwb/s4/s4_ipc_p.txt').count('valid'), 21);

const qmf = decided('qmltp/qmf', ['--logic', 'both']);
assert.deepEqual([qmf.results.length, qmf.count('unknown')], [352, 0]);
const nxf = decided('qmltp/nxf', ['--translate', 'negative']);
assert.deepEqual([nxf.results.length, nxf.count('unknown')], [175, 0]);

const ksp = decided('ksp/k4_path_p', ['--translate', 'negative', '--logic', 'ik4']);
assert.equal(ksp.count('valid'), 20);

assert.equal(decided('other/is5/test_unprovable').count('invalid'), 15);
const propositional = decided('other/is5/test_provable').results.filter(({ formula }) => !/\[\]|<>/.test(formula));
assert.deepEqual(
  propositional.map(({ verdict }) => verdict),
  Array(26).fill('valid'),
);
