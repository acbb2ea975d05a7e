// Cross-checks with E and cvc5, through the command lines that docs/fuzzing.md gives.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { birel, root } from './scratch.js';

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
