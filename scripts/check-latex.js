// Compiles proofs and pictures with pdflatex, awkward atoms included. Needs TikZ and the standalone class.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { birel, run, scratch } from './scratch.js';

const AWKWARD = String.raw`α_1 & p' & long_name & __proto__ & ж & atom"\\input{x} $%&#^~_}"`;
const KURUCZ = '[](a -> <>b & <>c) & []~~d & []~~e -> false';
const long = birel(['generate', '--generator', 'de-bruijn', '--size', '2']).trim();

const DOCUMENTS = [
  ['decide', `[](${AWKWARD}) -> [][](${AWKWARD})`, '--engine', 'layers'],
  ['decide', `<>(${AWKWARD}) -> <>(${AWKWARD} | b)`],
  ['decide', '(<>a -> []b) -> [](a -> b)'],
  ['decide', '[]a -> []<>a', '--translate', 'negative'],
  ['decide', long],
  ['decide', `[]~~(${AWKWARD}) -> ~~[](${AWKWARD})`, '--logic', 'ik4'],
  ['walk', KURUCZ, '--branch', 'late', '--lift', '0,1,2,7,10', '--formulas'],
  ['walk', KURUCZ, '--branch', 'late', '--without', 'leaf'],
];

for (const words of DOCUMENTS) {
  writeFileSync(join(scratch, 'out.tex'), birel([...words, '--draw', 'latex']));
  run('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'out.tex']);
}
console.log(`LaTeX: ${DOCUMENTS.length} documents compile.`);
