// Builds rocq/, has coqchk check it again, and compares what its theorems assume with rocq/assumptions.json. Needs Coq and make.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from '../scratch.js';
import { buildDevelopment, DEVELOPMENT, outputOf } from './rocq-development.js';

const ALLOWED = JSON.parse(readFileSync(join(DEVELOPMENT, 'assumptions.json'), 'utf8'));
const sources = readdirSync(DEVELOPMENT, { recursive: true }).filter((path) => path.endsWith('.v'));

/** By name, the axioms that each rests on. */
async function assumptionsOf(names, preamble) {
  const questions = names.map((name) => `Print Assumptions ${name}.`);
  const answers = (await outputOf([preamble, ...questions].join('\n'))).split(/^(?=Axioms:|Closed under)/m);
  assert.equal(answers.length, names.length);
  const axiomsIn = (answer) => (answer.split('\n').slice(1).join('\n').match(/^\S+/gm) ?? []).map(lastName).sort();
  return Object.fromEntries(names.map((name, at) => [name, axiomsIn(answers[at])]));
}

const lastName = (qualified) => qualified.split('.').at(-1);

/** coqchk lists the axioms of all that was loaded, and any check that was switched off. */
function recheck() {
  const modules = sources.map((path) => `Birel.${path.slice(0, -2).replaceAll('/', '.')}`);
  const words = ['-silent', '-o', '-R', DEVELOPMENT, 'Birel', ...modules.flatMap((name) => ['-norec', name])];
  return run('sh', ['-c', 'coqchk "$@" 2>&1', 'coqchk', ...words]);
}

buildDevelopment();
const context = recheck();
assert.match(context, /Axioms:/);
assert.doesNotMatch(context, /Birel\./);

const everything = `From Birel Require Import ${sources.map((path) => basename(path, '.v')).join(' ')}.`;
assert.deepEqual(await assumptionsOf(Object.keys(ALLOWED), everything), ALLOWED);
assert.deepEqual(await assumptionsOf(['built_on_it'], 'Lemma gap : False. Admitted. Definition built_on_it := gap.'), {
  built_on_it: ['gap'],
});
console.log(
  `Rocq: ${sources.length} files pass coqchk, and ${Object.keys(ALLOWED).length} theorems and checkers assume what is listed.`,
);
