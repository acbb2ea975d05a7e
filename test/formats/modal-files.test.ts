import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { questionsAbout } from '../../src/formats/questions.js';
import { readCegarbox } from '../../src/formats/satisfiability/read-cegarbox.js';
import { readIntohylo } from '../../src/formats/satisfiability/read-intohylo.js';
import { readKsp } from '../../src/formats/satisfiability/read-ksp.js';
import { readTptp } from '../../src/formats/tptp/read-tptp.js';
import { writeProblem } from '../../src/formats/write-problem.js';
import { not } from '../../src/formula/formula.js';
import { InputError } from '../../src/formula/input-error.js';
import { LOGICS } from '../../src/formula/logic.js';
import { printFormula } from '../../src/syntax/print.js';
import { read } from '../support/files.js';
import { problem, trees } from '../support/formulas.js';

const logicOf = (modalities) => `tff(l, logic, $modal == [$domains == $constant, $modalities == ${modalities}]).\n`;
const S4 = logicOf('$modal_system_S4');
const ksp = (text) => `sos(formulas).\n${text}\nend_of_list.\n`;

async function entryOf(text, name = 'f') {
  const { entries, errors } = await read({ [name]: text });
  expect(errors).toEqual([]);
  expect(entries).toHaveLength(1);
  return entries[0];
}

test.each([
  ['qmf(h, axiom, #dia : a). qmf(g, conjecture, #box : ~ #dia : a & b).', '<>a -> []~<>a & b'],
  ['% a header\n% of comments\nqmf(g, conjecture, (#box(i) : a) => #dia(i) : a).', '[]a -> <>a'],
  [`${S4}tff(t, type, (a: $o)). tff(g, conjecture, [.] <.> a | {$necessary} @ (a) ).`, '[]<>a | []a'],
  [`${S4}tff(g, conjecture, {$possible} @ ({$box} @ (a) & {$dia} @ (b))).`, '<>([]a & <>b)'],
  [`${S4}tff(g, conjecture, [#i] a => {$dia(#i)} @ (a)).`, '[]a -> <>a'],
  [`${S4}tff(x, axiom, a). tff(y, hypothesis, b). tff(g, conjecture, [.] c).`, 'a & []a -> b -> []c'],
  [`${S4}tff(x, axiom-local, a). tff(y, hypothesis-global, b). tff(g, conjecture, [.] c).`, 'b & []b -> a -> []c'],
  ['tff(x, axiom, a). tff(g, conjecture, b).', 'a -> b'],
  [
    `usable(formulas).\nend_of_list.\n${ksp('[] a => <>b. % why\n not box -c or true.')}`,
    '~(([]a -> <>b) & (~[]~c | true))',
  ],
  ['begin\n[r1]p1 v <r1>~p2 -> false;\n!p3 <-> p1;\nend\n', '~(([]p1 | <>~p2 -> false) & (~p3 <-> p1))'],
  [
    `${S4}tff(x, axiom-$local, a). tff(y, hypothesis-$global, b). tff(g, conjecture-$local, [.] c).`,
    'b & []b -> a -> []c',
  ],
  [
    'tff(l, logic, $modal == [$domains == [$constant, t == $varying, $i == $cumulative], $terms == [$local], $modalities == $modal_system_S4]). tff(g, conjecture, a).',
    'a',
  ],
  [ksp('a -> b => c imp d.'), '~(((a -> b) -> c) -> d)'],
  [ksp('a <-> b <=> c.'), '~((a <-> b) <-> c)'],
  [ksp('a -> b <-> c -> d -> e | f.'), '~((a -> b) <-> ((c -> d) -> e | f))'],
  [ksp('a & b <- c <= d <-> e.'), '~((d -> c -> a & b) <-> e)'],
  [ksp('a<-<>b. a <- (b -> c).'), '~((<>b -> a) & ((b -> c) -> a))'],
  [ksp('!nec a | pos $true // why\n | $FALSE | $maybe.'), '~(~[]a | <>true | false | maybe)'],
  [ksp('a -> b <- c. a <- b -> c.'), '~((a -> c -> b) & ((b -> a) -> c))'],
  [ksp('neg a ^ b + c V d implies e IMPLY f iff g onlyif h.'), '~(((~a & b | c | d -> e) -> f) <-> (h -> g))'],
  [ksp('{a | b} & (c}.'), '~((a | b) & c)'],
  [ksp('L l & M m & Lp.'), '~([]l & <>m & atom"Lp")'],
  [ksp('necessary possible a.'), '~[]<>a'],
  [ksp('diamond not a & box dia b or c.'), '~(<>~a & []<>b | c)'],
  [ksp('box i p & [I] q & dia i (r) & <i> s & box i -t.'), '~([]p & []q & <>r & <>s & []~t)'],
  [ksp('box a -> box b <-> dia c v d.'), '~(([]a -> []b) <-> <>c | d)'],
  [ksp('a+ & ~a. a+b->c.'), '~(atom"a+" & ~a & (a | b -> c))'],
  [`${ksp('a.')}. usable(formulas). . end_of_list.`, '~a'],
  [
    'tff(l, logic, ( $modal == ([($modalities == ($modal_system_K))]) )). tff(t, type, a: ($oType)). tff(g, conjecture, [.] @ (a)).',
    '[]a',
  ],
  ['fof(x, axiom, a). fof(y, axiom, ~ a).', '~(a & ~a)'],
  [`${S4}tff(x, axiom, a). tff(y, hypothesis, <.> b).`, 'a & []a -> ~<>b'],
  [`${S4}tff(x, axiom, <.> a).`, '<>a & []<>a -> ~true'],
  [ksp('BOX 2 a & [2]b & Dia\n2 c.'), '~([]a & []b & <>c)'],
  ['// a title\nSOS(Formulas).\nRain AND NOT rAIN Or BOX Wet or True.\nEND_OF_LIST.', '~(rain & ~rain | []Wet | true)'],
  ['BEGIN\n[R1]P1 & <r1>~p1 & P2 & TRUE & Q & q\nEND', '~([]p1 & <>~p1 & P2 & true & Q & q)'],
  ['begin (p1 -> p2) -> (p2 <-> p3) end', '~((p1 -> p2) -> (p2 <-> p3))'],
  ['begin [r2]p1 & <r2>p2 end', '~([]p1 & <>p2)'],
  ['begin\n1: box p0\nend', '[]p0'],
  ['% a comment\nbegin & end % another', 'begin & end'],
])('%j is recognised, and read as %s', async (text, formula) => {
  const [question] = questionsAbout(await entryOf(text), { translate: false });
  expect(printFormula(question.formula)).toBe(formula);
});

test.each([
  ['qmf(g, conjecture, #box(i) : a => #box(j) : a).', 'f:1:35: several modalities, "i" and "j"'],
  ['qmf(g, conjecture, #box : ! [X] : p).', 'the quantifier "!"'],
  ['fof(g, conjecture, #box : a).', '"#box" is not read in "fof"'],
  ['tpi(1, set_logic, modal([cumulative], [(a, s4)])).', '"tpi" sets up several modalities'],
  [`${S4}tff(g, conjecture, [.] a => [#i] a).`, 'f:2:29: several modalities'],
  [`${S4}tff(g, conjecture, {$knows(#i)} @ (a)).`, 'the operator "$knows"'],
  [`${S4}tff(t, type, p: $i > $o).`, 'the type of "p" is not $o'],
  [`${S4}tff(t, type, p: $o > $o).`, 'the type of "p" is not $o'],
  [`${S4}${S4}tff(g, conjecture, a).`, 'f:2:1: several logics'],
  [`${S4}tff(h, hypothesis, a). tff(g, conjecture-global, [.] a).`, 'a global conjecture follows from local premises'],
  [logicOf('[{$box(#i)} == $modal_system_S4]'), 'several modalities'],
  [logicOf('$reflexive'), 'found "$reflexive"'],
  ['tff(l, logic, $temporal_instant == []).', 'the logic "$temporal_instant" is not read'],
  ['tff(l, logic, $modal == [$consequence == $local]).', 'the property "$consequence"'],
  [ksp('[1]a & <2>b.'), 'f:2:8: several modalities, "box 1" and "box 2"'],
  [ksp('[]a & <1>b.'), 'f:2:7: several modalities, "box" and "box 1"'],
  [ksp('nec 1 a & dia b.'), 'several modalities'],
  [ksp('nec wet & dia ~wet.'), 'f:2:11: several modalities, "nec" and "box"'],
  [ksp('L a & []a.'), 'several modalities, "L" and "box"'],
  [ksp('necessary a & pos a.'), 'several modalities, "necessary" and "nec"'],
  [ksp('box i a & box a.'), 'several modalities, "box i" and "box"'],
  [ksp('<> Start.'), 'f:2:4: "start" is a constant'],
  ['begin\np1 -> p2 -> p3\nend', 'f:2:10: ambiguous'],
  ['begin\np1 <-> p2 <-> p3\nend', 'the arrows "<->" and "<->"'],
  ['begin\np1 <--> ~p2 & p1 --> p3\nend', 'the arrows "<-->" and "-->"'],
  ['begin\np1 <- p2\nend', 'unexpected "<-"'],
  [`${S4}tff(x, axiom-$often, a).`, 'expected "local" or "global"'],
  ['tff(l, logic, $modal == [$domains == []]).', 'expected a value such as $constant'],
  [ksp('a & b'), 'f:3:1: expected ".", but found "end_of_list"'],
  ['sos(formulas).\na.', 'expected "end_of_list", but found the end of the file'],
  ['sos(clauses).', 'lists of "clauses"'],
  [`set(global).\n${ksp('a.')}`, '"set" is not read'],
  [ksp(''), 'holds no formula'],
  ['begin\n[r1]p1 & [r2]p1\nend', 'f:2:10: several modalities'],
  ['begin\np1 & n1\nend', '"n1" is a nominal'],
  ['begin\nA p1\nend', '"A" is a universal modality'],
  ['begin\n<-r1>p1\nend', 'a converse modality'],
  ['begin\np1 & p2', 'expected "end"'],
  ['begin\np1\nend\np2', 'f:4:1: expected nothing after "end"'],
])('%j is refused by name', async (text, error) => {
  expect(await read({ f: text })).toMatchObject({ trees: [], errors: [expect.stringContaining(error)] });
});

/** Untranslated and translated, in IS4 and then in IK4. */
const expectations = ({ expected }) =>
  ['is4', 'ik4'].flatMap((logic) => [false, true].map((translated) => expected(logic, translated) ?? '-')).join(' ');

describe('a status counts only where it carries over', () => {
  test.each([
    ['$modal_system_S4', 'is4', '- valid - -', 'invalid invalid invalid invalid'],
    ['[$modal_axiom_K, $modal_axiom_M, $modal_axiom_4]', 'is4', '- valid - -', 'invalid invalid invalid invalid'],
    ['$modal_system_K4', 'ik4', '- valid - valid', '- - invalid invalid'],
    ['$modal_system_K', 'ik', '- valid - valid', '- - - -'],
    ['$modal_system_D', 'ikd', '- valid - -', '- - - -'],
    ['$modal_system_K45', 'ik45', '- - - -', '- - invalid invalid'],
    ['$modal_system_S5', 'is5', '- - - -', 'invalid invalid invalid invalid'],
    ['$modal_system_B', 'iktb', '- - - -', '- - - -'],
    ['[$modal_axiom_K, $modal_axiom_B]', 'ikb', '- - - -', '- - - -'],
    ['[$modal_system_DB, $modal_axiom_4]', 'is5', '- - - -', 'invalid invalid invalid invalid'],
    ['$modal_system_GL', undefined, '- - - -', '- - - -'],
    ['[$modal_system_S4, $modal_axiom_CD]', undefined, '- - - -', '- - - -'],
  ])('%s', async (system, logic, ofTheorem, ofNonTheorem) => {
    const withStatus = (status) => entryOf(`% Status : ${status}\n${logicOf(system)}tff(g, conjecture, [.] a).`);
    const theorem = await withStatus('Theorem');
    expect([theorem.logic, theorem.lackedSystem === undefined]).toEqual([logic, logic !== undefined]);
    expect([theorem, await withStatus('CounterSatisfiable')].map(expectations)).toEqual([ofTheorem, ofNonTheorem]);
  });

  test.each([
    [{ K: 'Theorem Non-Theorem Non-Theorem', S4: 'Theorem Theorem Theorem' }, '- valid - -'],
    [{ K: 'Theorem Theorem Theorem' }, '- valid - valid'],
    [
      { K: 'Non-Theorem Non-Theorem Non-Theorem', S4: 'Unsolved Unsolved Unsolved', S5: 'Theorem Theorem Theorem' },
      '- - - -',
    ],
    [{ S4: 'Unsolved Non-Theorem Non-Theorem' }, 'invalid invalid invalid invalid'],
  ])("QMLTP's table %j", async (rows, wanted) => {
    const table = Object.entries(rows).map(([system, cells]) => `%    ${system}  ${cells}  v1.1\n`);
    const text = `% Status : varying cumulative constant\n${table.join('')}qmf(g, conjecture, #box : a).`;
    expect(expectations(await entryOf(text))).toBe(wanted);
  });

  test.each([
    ['k4_path_p.0001.ksp', '- valid - valid'],
    ['k4_path_n.0001.ksp', '- - invalid invalid'],
    ['mine.ksp', '- - - -'],
  ])('the name %s', async (name, wanted) => {
    expect(expectations(await entryOf(ksp('a.'), name))).toBe(wanted);
  });
});

test('a remark is made once, however many files have it, and their atoms are as written', async () => {
  const { trees, warnings } = await read(
    { 'a.ksp': ksp('bot.'), 'b.intohylo': 'begin T end', 'c.p': 'fof(x, axiom, top).' },
    '',
  );
  expect([trees, warnings]).toEqual([
    ['not(bot)', 'not(T)', 'not(top)'],
    [expect.stringMatching(/^a.ksp:1: .* its negation is decided/)],
  ]);
});

test('NXF survives the round trip, with its logic', async () => {
  const formulas = trees(fc.constantFrom('a', 'B', "p'", 'x y'));
  await fc.assert(
    fc.asyncProperty(formulas, fc.constantFrom(...LOGICS), async (formula, logic) => {
      const entry = await entryOf(writeProblem({ formula, logic }, 'nxf'));
      expect(questionsAbout(entry, { translate: false })).toMatchObject([{ formula, logic }]);
    }),
  );
});

test('InToHyLo holds the negation, over numbered atoms', () => {
  expect(writeProblem(problem('[]rain -> <>p1'), 'intohylo')).toBe('begin\n~([r1]p1 -> <r1>p2)\nend');
  expect(writeProblem(problem('P1 -> p1 -> P1'), 'intohylo')).toBe('begin\n~(p1 -> (p2 -> p1))\nend');
  fc.assert(
    fc.property(trees(fc.constantFrom('p0', 'p7', 'p12')), (formula) => {
      expect(readIntohylo(writeProblem({ formula, logic: 'is4' }, 'intohylo'), 'f').formula).toEqual(not(not(formula)));
    }),
  );
});

async function* linesOf(text) {
  yield { number: 1, text };
}

const readAsTptp = (text) => readTptp(linesOf(text), 'f');

test.each([
  ['qmf', readAsTptp, 'qmf(h, axiom, #dia(i) : a). qmf(g, conjecture, (#box(i) : ~ a) => $true, [x]).'],
  [
    'nxf',
    readAsTptp,
    `${logicOf('[$modal_system_K, $modal_axiom_4]')}tff(t, type, (a: $o)). tff(h, axiom-local, <.> a). tff(g, conjecture, {$box} @ (a)).`,
  ],
  ['ksp', (text) => readKsp(text, 'f'), ksp('(box 1 a -> <1>~b) & true. % c\n[1]c.')],
  ['intohylo', (text) => readIntohylo(text, 'f'), 'begin ([r1]p1 <-> -p2) v <r1>true; p3 end'],
  ['cegarbox', (text) => readCegarbox(text, 'f'), '([1]p1 <=> ~v) | <>$true & dia (box a => false)'],
])('damaged %s gives a formula or a located error', async (_, readText, sample) => {
  await expect((async () => readText(sample))()).resolves.toHaveProperty('formula');
  const pieces = sample.match(/\w+|./gs);
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.constant(''), fc.string({ unit: 'binary', maxLength: 2 }));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(pieces.length), piece), { maxLength: 3 }), async (changes) => {
      const damaged = [...pieces];
      for (const [at, text] of changes) damaged[at] = text;
      try {
        outcomes.add(typeof printFormula((await readText(damaged.join(''))).formula));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^f:\d+/);
        outcomes.add('refused');
      }
    }),
    { numRuns: Number(process.env.PARSER_RUNS ?? 2000) },
  );
  expect(outcomes).toEqual(new Set(['string', 'refused']));
});
