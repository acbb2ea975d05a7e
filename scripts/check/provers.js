// Cross-checks with E and cvc5, through the command lines that docs/fuzzing.md gives.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { birel, root, run } from '../scratch.js';

const manual = readFileSync(join(root, 'docs', 'fuzzing.md'), 'utf8');

for (const prover of ['eprover', 'cvc5']) {
  const [, syntax, command] = new RegExp(`--tool-syntax (\\S+) --tool '(${prover}[^']*)'`).exec(manual);
  const flags = ['--tool', command, '--tool-syntax', syntax, '--tool-timeout', '0.5'];
  const output = birel(['fuzz', '--count', '40', '--size', '12', '--out', prover, ...flags]);
  const answers = /The tool answered [^:]*: (.*)/.exec(output)[1];
  assert.match(answers, /\d valid/);
  if (prover === 'cvc5') assert.match(answers, /\d invalid/);
  console.log(`${prover}: ${answers}`);
}

// The standard translation gives each logic the frame axioms that it has, and no others.
const AXIOMS = [
  { formula: '[]a -> <>a', validIn: ['ikd', 'it'], invalidIn: ['ik', 'ikb5'] },
  { formula: '(a -> []<>a) & (<>[]a -> a)', validIn: ['ikb', 'is5'], invalidIn: ['is4', 'ikd45'] },
  // E takes many seconds for the conjunction of these two.
  { formula: '<>a -> []<>a', validIn: ['ik5', 'ikb5'], invalidIn: ['iktb'] },
  { formula: '<>[]a -> []a', validIn: ['ik5', 'ikb5'], invalidIn: ['iktb'] },
  { formula: '[]a -> [][]a', validIn: ['ik45'], invalidIn: ['ikd5'] },
];
for (const { formula, validIn, invalidIn } of AXIOMS) {
  const written = (syntax, logic) => ({ input: birel(['convert', formula, '--to', syntax, '--logic', logic]) });
  for (const logic of validIn)
    assert.match(run('eprover', ['--auto', '--silent', '--cpu-limit=20'], written('tptp-fo', logic)), /status Theorem/);
  for (const logic of invalidIn)
    assert.match(
      run('cvc5', ['--lang', 'smt2', '--finite-model-find', '--tlimit=20000'], written('smtlib', logic)),
      /^sat/,
    );
  console.log(`${formula}: E proves it in ${validIn.join(', ')}, and cvc5 refutes it in ${invalidIn.join(', ')}`);
}
