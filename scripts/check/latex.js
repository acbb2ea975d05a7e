// Compiles proofs, pictures and tables with pdflatex, awkward atoms included, and measures that they fit a page and stay legible.
// Needs TikZ, ebproof, adjustbox, booktabs and the standalone class.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decide, draw } from '../../dist/index.js';
import { birel, root, run, scratch } from '../scratch.js';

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

const ARTICLE = { width: 345, height: 598, indent: 15 };
const CENTIMETRE = 72.27 / 2.54;

for (const words of DOCUMENTS) {
  const document = birel([...words, '--draw', 'latex']);
  const log = compile(document.replace('\\begin{document}', '$&\\AtEndDocument{\\typeout{PAGE \\the\\pdfpagewidth}}'));
  if (document.includes('{standalone}')) assert.ok(/PAGE ([\d.]+)/.exec(log)[1] <= ARTICLE.width, words.join(' '));
  else assert.doesNotMatch(log, /Overfull/, words.join(' '));
}

const GROWING = ['walk', '~([]<>a & []<>b & []~~[]c)', '--lift', 'widest', '--layers'];
const GROWING_IN_IK4 = ['walk', '~(<>true & []<>true & []~~[]a)', '--logic', 'ik4', '--layers', '5'];
const PAPERS_WALK = ['walk', KURUCZ, '--branch', 'late', '--lift', '0,1,2,7,10'];
const BLAME = [
  'decide',
  '~[][]~d & []~(<>c & <>d) -> [][]~c',
  '--logic',
  'ik4',
  '--engine',
  'layers',
  '--shrink',
  'as-printed',
];
const CUBE = ['decide', '[](first -> second) & <>third -> [][](first | second | third)', '--logic', 'all'];
const TREE = ['decide', birel(['generate', '--generator', 'binary-tree', '--size', '4']).trim()];
const LEGIBLE = 6;

/** The command, and the least size of its text in points. With a `--width`, also what that comes to. */
const PICTURES = [
  ...[[...GROWING, '5'], GROWING_IN_IK4, PAPERS_WALK].flatMap((walk) => [
    [walk, 9],
    [[...walk, '--formulas'], 8],
    [[...walk, '--formulas', '--width', '10cm'], 7, 10 * CENTIMETRE],
  ]),
  [[...GROWING, '5', '--width', '0.8\\textwidth'], 7, 0.8 * ARTICLE.width],
  [[...GROWING, '9', '--draw-layers', '3-5', '--formulas'], 7],
  [[...GROWING, '8', '--width', '24cm'], 9, 24 * CENTIMETRE],
  [[...GROWING, '8'], 4],
  [BLAME, 9],
  [TREE, 9],
  [CUBE, 9],
  [[...CUBE, '--width', '8cm'], 7, 8 * CENTIMETRE],
  [['decide', '[]~~a -> ~~[]a', '--width', '3cm'], 9, 3 * CENTIMETRE],
  [['decide', `[]~~(${AWKWARD}) -> ~~[](${AWKWARD})`, '--logic', 'ik4'], 9],
  [['walk', `[]<>(${AWKWARD}) -> []b`, '--formulas'], LEGIBLE],
];

/** Sets the pictures in an A4 article, and gives the size of each. That of its text is the font's, times the nodes' scale. */
function measured(pictures, classOptions = '') {
  const boxes = pictures.map((picture) => String.raw`\sbox0{${picture.trim()}}\typeout{SIZE \the\wd0\space\the\ht0}`);
  const log = compile(
    String.raw`\documentclass[a4paper${classOptions}]{article}\usepackage{tikz, amssymb}\begin{document}${boxes.join('\n')}\end{document}`,
  );
  assert.doesNotMatch(log, /Overfull/, 'a legend runs over its margin');
  return [...log.matchAll(/^SIZE ([\d.]+)pt ?([\d.]+)pt/gm)].map(([, width, height], at) => {
    const [, scale, font] = /every node\/.style=\{scale=([\d.]+).*?fontsize\{(\d+)/.exec(pictures[at]);
    return { width: Number(width), height: Number(height), letters: scale * font };
  });
}

const drawn = PICTURES.map(([words]) =>
  spawnSync(process.execPath, [join(root, 'dist', 'birel.cjs'), ...words, '--draw', 'tikz'], { encoding: 'utf8' }),
);
const sizes = measured(drawn.map(({ stdout }) => stdout));
for (const [at, [words, leastLetters, room = ARTICLE.width - ARTICLE.indent]] of PICTURES.entries()) {
  const { width, height, letters } = sizes[at];
  const told = `${words.join(' ')}: ${width.toFixed(0)} by ${height.toFixed(0)} pt, with text of ${letters.toFixed(1)} pt`;
  if (process.argv.includes('--sizes')) console.log(told);
  assert.ok(width <= room && height <= ARTICLE.height * Math.max(1, room / ARTICLE.width), `too large: ${told}`);
  assert.ok(letters >= leastLetters, `too small: ${told}`);
  assert.equal(/too small to read/.test(drawn[at].stderr), letters < LEGIBLE, `wrongly warned, or not: ${told}`);
}

// A share follows the document's own length.
const [inColumn] = measured([birel([...GROWING, '5', '--width', '\\columnwidth', '--draw', 'tikz'])], ', twocolumn');
assert.ok(inColumn.width <= 229.5, `a column has 229.5 pt, and its picture ${inColumn.width}`);

// One shard of a census has the widest table: with bounds, and with a column for what is not explored.
birel(
  ['census', '--size', '7', '--logic', 'both', '--steps', '20000', '--shard', '1/20', '--out', 'census', '--no-report'],
  { statuses: [0, 1, 3] },
);
assert.match(readFileSync(join(scratch, 'census', 'table.tex'), 'utf8'), /not explored.*\\geq/s);
const tabled = compile(
  String.raw`\documentclass{article}\usepackage{amssymb, booktabs}\begin{document}\noindent\input{census/table}\end{document}`,
);
assert.doesNotMatch(tabled, /Overfull/, "the census's table runs over its margin");

writeFileSync(join(scratch, 'own.txt'), 'a -> a\n');
const awkwardName = String.raw`\input{x} $%&#^~_ж`;
birel([
  'bench',
  '--file',
  'own.txt',
  '--tool',
  `echo valid # ${awkwardName}`,
  '--tool',
  'echo valid',
  '--out',
  'bench',
  '--no-report',
]);
const compared = compile(
  String.raw`\documentclass{article}\usepackage{booktabs}\begin{document}\noindent\input{bench/provers}\end{document}`,
);
assert.doesNotMatch(compared, /Overfull/, 'the table of provers runs over its margin');

// One document for all, as starting TeX takes longer than a proof. Scaling hides an overfull box, so it is measured.
const LEAST_SCALE = 0.8;
const theorems = birel(['decide', '--file', join(root, 'corpus', 'named.csv'), '--json'])
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ verdict }) => verdict === 'valid');
const proved = [];
for (const { formula, logic } of theorems) proved.push(await decide(formula, { logic, readable: true }));
for (const width of [undefined, '9cm']) {
  const drawn = await Promise.all(proved.map((result) => draw(result, 'latex', { width })));
  const documents = drawn.map((text) => text.split('\\end{document}')[0]);
  assert.equal(documents.filter((text) => text.includes('\\begin{prooftree}')).length, theorems.length);
  const [preamble] = documents[0].split('\\begin{document}');
  const pages = documents.map((text) => text.split('\\begin{document}')[1]).join('\\newpage');
  const unscaled = pages.replace(/\\begin\{adjustbox\}\{.*\}/g, `\\begin{adjustbox}{scale=${LEAST_SCALE}}`);
  const log = compile(
    `${preamble}\\begin{document}\\typeout{TEXT \\the\\textwidth}${unscaled}\\newpage${pages}\\end{document}`,
  );
  assert.doesNotMatch(log, /Overfull/);
  assert.equal(Math.round(/TEXT ([\d.]+)/.exec(log)[1]), Math.round(width ? 9 * CENTIMETRE : ARTICLE.width));
}
console.log(
  `LaTeX: ${DOCUMENTS.length} documents compile; ${PICTURES.length} pictures, the tables of a census and of provers, and the trees of ${theorems.length} theorems, fit their pages.`,
);
