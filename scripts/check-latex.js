// Compiles proofs and pictures with pdflatex, awkward atoms included. Needs TikZ, ebproof, adjustbox and the standalone class.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { birel, root, run, scratch } from './scratch.js';

const AWKWARD = String.raw`α_1 & p' & long_name & __proto__ & ж & atom"\\input{x} $%&#^~_}"`;
const KURUCZ = '[](a -> <>b & <>c) & []~~d & []~~e -> false';
const long = birel(['generate', '--generator', 'de-bruijn', '--size', '2']).trim();

const DOCUMENTS = [
  ['decide', `[](${AWKWARD}) -> [][](${AWKWARD})`, '--engine', 'layers'],
  ['decide', `<>(${AWKWARD}) -> <>(${AWKWARD} | b)`],
  ['decide', '(<>a -> []b) -> [](a -> b)'],
  ['decide', '[]a -> []<>a', '--translate', 'negative'],
  ['decide', long],
  ['decide', `<>(${AWKWARD}) -> <>(${AWKWARD} | b)`, '--engine', 'lemmas'],
  ['decide', `[]~~(${AWKWARD}) -> ~~[](${AWKWARD})`, '--logic', 'ik4'],
  ['decide', `<>(${AWKWARD}) & <><>b -> [](b | <>(c | ~c)) | []a`, '--logic', 'ikd'],
  ['decide', '[]ж -> ж', '--logic', 'all'],
  ['walk', KURUCZ, '--branch', 'late', '--lift', '0,1,2,7,10', '--formulas'],
  ['walk', KURUCZ, '--branch', 'late', '--without', 'leaf'],
];

function compile(document) {
  writeFileSync(join(scratch, 'out.tex'), document);
  return run('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'out.tex']);
}

for (const words of DOCUMENTS) compile(birel([...words, '--draw', 'latex']));

// One document for all, as starting TeX takes longer than a proof. Scaling hides an overfull box, so it is measured.
const LEAST_SCALE = 0.8;
const theorems = birel(['decide', '--file', join(root, 'corpus', 'named.csv'), '--json'])
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ verdict }) => verdict === 'valid');
const input = `logic,formula\n${theorems.map(({ logic, formula }) => `${logic},${formula}`).join('\n')}\n`;
const documents = birel(['decide', '--file', '-', '--draw', 'latex'], { input }).split('\\end{document}').slice(0, -1);
assert.equal(documents.filter((text) => text.includes('\\begin{prooftree}')).length, theorems.length);
const [preamble] = documents[0].split('\\begin{document}');
const pages = documents.map((text) => text.split('\\begin{document}')[1]).join('\\newpage');
const unscaled = pages.replace(/\\begin\{adjustbox\}\{.*\}/g, `\\begin{adjustbox}{scale=${LEAST_SCALE}}`);
for (const body of [unscaled, pages])
  assert.doesNotMatch(compile(`${preamble}\\begin{document}${body}\\end{document}`), /Overfull/);
console.log(
  `LaTeX: ${DOCUMENTS.length} documents compile, and the trees of ${theorems.length} theorems fit their pages.`,
);
