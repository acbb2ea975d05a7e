// Has cvc5 check the files of `walk --draw smt`, so that no proof rests on Z3 alone.
import assert from 'node:assert/strict';
import { birel, run } from '../scratch.js';

const WALKS = [
  ['~[]<><>~~a'],
  ['~[]<><>~~[]a', '--repetition', 'anywhere', '--shrink', 'as-printed'],
  ['[]<>~~[]a -> []a', '--logic', 'ik4', '--repetition', 'anywhere'],
  ['~([]~[]true & []<>true & []~~a)', '--lift', 'widest'],
  ['[](a -> <><>b) & []~~b -> true', '--branch', 'late', '--without', 'leaf'],
  // A name must not get out of its comment.
  ['[]<>~~atom"x\\n(assert false)" -> []false', '--logic', 'ik4'],
];

const answersTo = (input) => run('cvc5', ['--lang', 'smt2', '--incremental'], { input }).trim().split('\n');

let sentences = 0;
let file = '';
for (const words of WALKS) {
  file = birel(['walk', ...words, '--draw', 'smt']);
  const asked = file.match(/^\(check-sat\)$/gm);
  assert.deepEqual(
    answersTo(file),
    asked.map(() => 'unsat'),
    words.join(' '),
  );
  sentences += asked.length;
}
const forged = file.replace(/^(\(define-fun apart .*? Bool ).*$/m, '$1true)');
assert.ok(answersTo(forged).includes('sat'), 'a forged law passes');
console.log(
  `Endless walks: cvc5 confirms all ${sentences} sentences of ${WALKS.length} proofs, and refutes a forged law.`,
);
