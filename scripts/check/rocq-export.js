// Gives coqc what `decide --draw rocq` prints: it must accept each file, and refuse it once the statement is changed.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { decide, draw } from '../../dist/index.js';
import { birel, root, scratch } from '../scratch.js';
import { onEachCore } from './rocq-development.js';

const NO_AXIOM = 'Closed under the global context';
const AWKWARD_NAMES = [
  '"',
  '\\u0022',
  '*)',
  '(*',
  '(*)',
  '"). Admitted. (* "',
  '\\',
  '\n',
  '\0',
  '\u202e',
  '\ud800',
  '😀',
  'α',
  '',
];

const exported = (...words) => birel(['decide', '--draw', 'rocq', ...words]);
let files = 0;

function coqc(text) {
  const name = `Verdicts${++files}.v`;
  writeFileSync(join(scratch, name), text);
  return new Promise((resolve, reject) =>
    execFile('coqc', ['-q', name], { cwd: scratch, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      // Any other status than 0 and 1 is no answer.
      error && error.code !== 1 ? reject(error) : resolve({ isAccepted: !error, stdout, stderr }),
    ),
  );
}

/** Gives what coqc prints, on one line. */
async function accepted(text) {
  const { isAccepted, stdout, stderr } = await coqc(text);
  assert.ok(isAccepted, stderr);
  assert.equal(stderr, '', 'there is no warning');
  return stdout.replace(/\s+/g, ' ').trim();
}

/** `expected` is the statement as Rocq prints it. */
async function proves(text, expected, soundness) {
  assert.ok(text.includes(`.${soundness} Certificates.`), `${expected} rests on ${soundness}`);
  const [axioms, statement] = (await accepted(`${text}Check verdict.\n`)).split(' verdict : ');
  assert.equal(statement, expected);
  if (soundness === 'countermodel_sound') assert.equal(axioms, NO_AXIOM);
  else if (axioms !== NO_AXIOM) assert.match(axioms, /^Axioms: (\w+\.)*classic : forall P : Prop, P \\\/ ~ P$/);
}

/** Each change makes the statement false, so it must fail at the proof, and not for its syntax. */
async function refuses(text, from, to) {
  const at = text.lastIndexOf('Theorem verdict :');
  const theorem = text.slice(at).replace(from, to);
  assert.notEqual(theorem, text.slice(at));
  const { isAccepted, stderr } = await coqc(text.slice(0, at) + theorem);
  assert.ok(!isAccepted, `coqc accepts ${theorem}`);
  const line = Number(/line (\d+)/.exec(stderr)[1]);
  assert.match((text.slice(0, at) + theorem).split('\n')[line - 1], /^Proof\. /, stderr);
}

function* smallFormulas() {
  const four = 'valid IS4 (□ "a" ⊃ □ □ "a")';
  const lemmas = exported('[]a -> [][]a');
  const labelled = exported('[]a -> [][]a', '--engine', 'layers');
  const invalid = exported('[]a -> a', '--logic', 'ik4');
  yield () => proves(lemmas, four, 'lemma_proof_sound');
  yield () => proves(labelled, four, 'labelled_proof_sound');
  yield () => proves(invalid, '~ valid IK4 (□ "a" ⊃ "a")', 'countermodel_sound');
  for (const valid of [lemmas, labelled]) {
    yield () => refuses(valid, '□□"a"', '□□"b"');
    yield () => refuses(valid, 'IS4', 'IT');
  }
  yield () => refuses(lemmas, 'valid', '~ valid');
  yield () => refuses(invalid, '□"a"', '"a"');
  yield () => refuses(invalid, 'IK4', 'IS4');
  yield () => refuses(invalid, '~ valid', 'valid');
}

async function classicalProof() {
  const text = exported('~~((<>a -> <>b) | (<>b -> <>a))', '--logic', 'ik');
  assert.match(text, /\(read_lemma_proof IK true\)/);
  await proves(text, 'valid IK (¬ ¬ ((◇ "a" ⊃ ◇ "b") ∨ (◇ "b" ⊃ ◇ "a")))', 'lemma_proof_sound');
}

/** The disjunction is invalid only if all these names stay different. */
async function awkwardInput() {
  const atoms = AWKWARD_NAMES.map((name) => `atom${JSON.stringify(name)}`);
  const different = atoms.flatMap((atom, at) => atoms.slice(at + 1).map((other) => `(${atom} -> ${other})`));
  const nested = `${'a <-> ('.repeat(40)}a${')'.repeat(40)}`;
  const rows = [different.join(' | '), `${atoms.join(' & ')} -> ${atoms.join(' | ')}`, nested, '~false & true'];
  const cell = (text) => `"${text.replaceAll('"', '""')}"`;
  const lines = rows.map((formula, at) => `${cell(`${at} *) " (* \u202e`)},${cell(formula)}`);
  writeFileSync(join(scratch, 'awkward.csv'), ['name,formula', ...lines].join('\n'));
  const text = exported('--file', 'awkward.csv');
  assert.deepEqual(
    text.match(/^ {2}(~ )?valid IS4/gm),
    [0, 1, 0, 1].map((is) => `  ${is ? '' : '~ '}valid IS4`),
  );
  await proves(text, 'valid IS4 (¬ ⊥ ∧ ⊤)', 'lemma_proof_sound');
}

/** At the greatest depth that gets no warning, with brackets, on which Rocq's parser needs most stack. */
async function deepFormula() {
  writeFileSync(join(scratch, 'deep.txt'), `${'a & ('.repeat(4999)}a${')'.repeat(4999)}\n`);
  const text = exported('--file', 'deep.txt');
  assert.doesNotMatch(text, /Warning:/);
  await accepted(text);
}

async function allLogics() {
  const text = exported('<>[]a -> []a', '--logic', 'all');
  assert.equal(text.match(/^Theorem verdict/gm).length, 15);
  await proves(text, 'valid IS5 (◇ □ "a" ⊃ □ "a")', 'lemma_proof_sound');
}

/** Only the library can put all three checkers into one file. */
async function allCheckers() {
  const results = await Promise.all([decide('a'), decide('a -> a'), decide('a -> a', { engine: 'layers' })]);
  await proves(`${await draw(results, 'rocq')}\n`, 'valid IS4 ("a" ⊃ "a")', 'labelled_proof_sound');
}

async function namedFormulas() {
  const file = join(root, 'corpus', 'named.csv');
  const text = exported('--file', file);
  assert.deepEqual(
    [...text.matchAll(/^Theorem verdict\w* :\n {2}((?:~ )?valid \w+)/gm)].map(([, claim]) => claim),
    parse(readFileSync(file), { columns: true }).map(
      ({ logic, expected }) => `${expected === 'valid' ? '' : '~ '}valid ${logic.toUpperCase()}`,
    ),
  );
  await accepted(text);
}

await onEachCore([
  namedFormulas,
  deepFormula,
  allLogics,
  allCheckers,
  awkwardInput,
  classicalProof,
  ...smallFormulas(),
]);
console.log(`Rocq export: coqc answers as it should on ${files} files.`);
