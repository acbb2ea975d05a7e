import { expect, test } from 'vitest';
import { questionsAbout } from '../../src/formats/questions.js';
import { LOGICS } from '../../src/formula/logic.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { read } from '../support/files.js';

const nxf = (system, body = 'tff(g, conjecture, [.] a).') =>
  `tff(l, logic, $modal == [$modalities == $modal_system_${system}]).\n${body}`;
const lwb = (title) => `benchmark formulas ${title}\nbegin\n1: box p0\nend`;

async function asked(files, asking) {
  const { entries, errors } = await read(files);
  expect(errors).toEqual([]);
  return entries.flatMap((entry) => questionsAbout(entry, { translate: false, ...asking }));
}

test.each([
  ['f.txt', 'a', 'is4', 'ikd ik5'],
  ['f.csv', 'logic,formula\nMIPC,a', 'is5', 'ikd ik5'],
  ['f.csv', 'logic,formula\n,a', 'is4', 'ikd ik5'],
  ['f.p', nxf('S4'), 'is4', 'ikd ik5'],
  ['f.p', nxf('K4'), 'ik4', 'ikd ik5'],
  ['f.p', nxf('M'), 'it', 'ikd ik5'],
  ['f.txt', lwb('k_d4_p.txt'), 'ik', 'ikd ik5'],
  ['f.txt', lwb('kt_45_n.txt'), 'it', 'ikd ik5'],
  ['f.txt', lwb('of my own'), 'is4', 'ikd ik5'],
  ['kd45_path_p.0001.ksp', 'sos(formulas). a. end_of_list.', 'ikd45', 'ikd ik5'],
  ['test_provable', 'box A', 'is5', 'ikd ik5'],
])('%s with %j is asked in %s, and under a choice of two in %s', async (name, text, byItself, underChoice) => {
  const logics = async (logic) => (await asked({ [name]: text }, { logic })).map((each) => each.logic).join(' ');
  expect([await logics(undefined), await logics('ikd,ik5')]).toEqual([byItself, underChoice]);
});

test.each([
  ...Object.entries({
    k: 'ik',
    k4: 'ik4',
    k45: 'ik45',
    k4b: 'ikb5',
    k4d: 'ikd4',
    k5: 'ik5',
    k5d: 'ikd5',
    kb: 'ikb',
    kbt: 'iktb',
    kd: 'ikd',
    kd45: 'ikd45',
    kdb: 'ikdb',
    kt: 'it',
    s4: 'is4',
    s5: 'is5',
  }).map(([system, logic]) => [`${system}_t4p_p.0001.ksp`, logic, 'valid']),
  ['k_grz_n.ksp', 'ik', 'invalid'],
  ['s4_s5_n.0001.ksp', 'is4', 'invalid'],
  ['kt_my_family_n.ksp', 'it', 'invalid'],
  ['k4b_mine.ksp', 'ikb5', undefined],
  ['k_3.ksp', 'is4', undefined],
  ['my_test_p.ksp', 'is4', undefined],
])('%s is asked in %s, where its translation is expected to be %s', async (name, logic, expected) => {
  const questions = await asked({ [name]: 'sos(formulas). a. end_of_list.' }, { translate: true });
  expect(questions).toMatchObject([{ logic, expected }]);
});

test.each([
  ['f.p', nxf('GL'), 'GL'],
  ['f.p', nxf('4_3'), '4_3'],
  ['gl_loeb_p.0001.ksp', 'sos(formulas). a. end_of_list.', 'GL'],
  ['s4.3_lin_p.intohylo', 'begin p1 end', 'S4.3'],
  ['f.txt', lwb('grz_dum_n.txt'), 'GRZ'],
])('%s with %j names %s, and is decided only under --logic', async (name, text, system) => {
  const [{ message }] = await asked({ [name]: text });
  expect(message).toContain(`names the system "${system}", which is none of the cube; --logic`);
  expect(await asked({ [name]: text }, { logic: 'ik', translate: true })).toMatchObject([
    { logic: 'ik', expected: undefined },
  ]);
});

test('`both` is IS4 and IK4', async () => {
  expect(await asked({ f: 'a' }, { logic: 'both' })).toMatchObject([{ logic: 'is4' }, { logic: 'ik4' }]);
});

const GLOBAL = nxf('K', 'tff(x, axiom, a). tff(g, conjecture, [.] b).');

test('global premises take the form that each logic needs, and one that refuses loses no other', async () => {
  const [refusal, ...questions] = await asked({ 'f.p': GLOBAL }, { logic: 'ik,ik5,it,is4' });
  expect(refusal.message).toMatch(/f\.p:2: global assumptions are refused in IK, IT: /);
  expect(questions.map(({ logic, formula }) => [logic, printFormula(formula)])).toEqual([
    ['ik5', 'a & []a & [][]a -> []b'],
    ['is4', 'a & []a -> []b'],
  ]);
});

test("a refusal in the file's logic says how to choose another", async () => {
  expect(await asked({ 'f.p': GLOBAL })).toMatchObject([{ message: expect.stringMatching(/in IK: .*--logic/) }]);
});

test('assumptions keep an expected `valid`, and drop an expected `invalid`', async () => {
  const files = { 'f.csv': 'formula,expected\na -> a,valid\na,invalid' };
  const questions = await asked(files, { assumptions: [parseFormula('a')] });
  expect(questions.map(({ formula, expected }) => [printFormula(formula), expected])).toEqual([
    ['a & []a -> a -> a', 'valid'],
    ['a & []a -> a', undefined],
  ]);
});

const ALL = LOGICS.join(' ');
const qmltp = (system, status) => `%  ${system} ${` ${status}`.repeat(3)}\nqmf(g, conjecture, #box : a).`;

test.each([
  ['test_provable', 'box A -> A', 'valid', 'is5', 'is5'],
  ['test_provable', 'A -> A', 'valid', ALL, ALL],
  ['test_unprovable', 'A v ~A', 'invalid', ALL, ''],
  ['f.csv', 'formula,logic,expected\n[]a -> a,is4,valid', 'valid', 'is4 is5', 'is4 is5'],
  ['f.csv', 'formula,logic,expected\n[]a -> a,ik4,invalid', 'invalid', 'ik ik4', 'ik ik4'],
  ['f.csv', 'formula,expected\na,invalid', 'invalid', ALL, ALL],
  ['f.p', `% Status : Unsatisfiable\n${nxf('S4', 'tff(x, hypothesis, [.] a).')}`, 'valid', '', 'is4 is5'],
  ['f.p', `% Status : Satisfiable\n${nxf('D', 'tff(x, hypothesis, [.] a).')}`, 'invalid', 'ik ikd', 'ik ikd'],
  ['f.p', `% Status : Satisfiable\n${nxf('D')}`, 'invalid', '', ''],
  ['f.txt', lwb('kt_45_p.txt'), 'valid', '', 'it iktb is4 is5'],
  ['f.txt', lwb('kt_45_n.txt'), 'invalid', 'ik ikd it', 'ik ikd it'],
  ['f.p', qmltp('D', 'Theorem'), 'valid', '', 'ikd it ikdb iktb ikd4 is4 ikd5 ikd45 is5'],
  ['f.p', qmltp('D', 'Non-Theorem'), 'invalid', 'ik ikd', 'ik ikd'],
  ['f.p', qmltp('S5', 'Non-Theorem'), 'invalid', ALL, ALL],
])('%s with %j is expected to be %s in: %s; and its translation in: %s', async (name, text, verdict, ...wanted) => {
  for (const translate of [false, true]) {
    const claims = (await asked({ [name]: text }, { logic: 'all', translate })).filter(({ expected }) => expected);
    expect(claims.map(({ logic }) => logic).join(' ')).toBe(wanted[Number(translate)]);
    expect(claims.filter(({ expected }) => expected !== verdict)).toEqual([]);
  }
});

test("the IS5 prover's files are known by name, and group arrows in its way", async () => {
  const [{ formula }] = await asked({ test_provable: 'A v B -> A <-> B' });
  expect(formula).toEqual(parseFormula('A | B -> (A <-> B)'));
});
