/** Reads the sentences of an explanation back, and holds each against the kernel. It shares no code with what writes them. */

import { objectionTo } from '../../src/kernel/certify.js';
import { parseFormula } from '../../src/syntax/parse.js';

const numbers = (list) => (list === '-' ? [] : list.split(', ').map(Number));
const same = (some, others) => String(some.toSorted()) === String([...new Set(others)].sort());

/** The lines that are false, or that it cannot read. */
export function falseSentences(explanation, model, logic) {
  const lines = explanation.split('\n').map((line) => line.trim());
  const names = new Map(lines.flatMap((line) => (/^#\d+ = /.test(line) ? [line.split(' = ')] : [])));
  const spelled = (text) => text.replace(/#\d+/g, (name) => `(${spelled(names.get(name))})`);
  const forces = (root, text) =>
    objectionTo(
      { formula: parseFormula(spelled(text)), logic },
      { verdict: 'invalid', countermodel: { ...model, root: Number(root) } },
    ) !== undefined;
  const after = (pairs, world) => pairs.filter(([x]) => x === Number(world)).map(([, y]) => y);
  const [above, seen] = [model.le, model.r].map((pairs) => (world) => after(pairs, world));
  const seenAbove = (world) => above(world).flatMap(seen);
  const all = (list, text, truth) => numbers(list).every((world) => forces(world, text) === truth);
  const L = '([\\d, ]+)';
  const HERE_ON = `at (\\d+)(?:, which has no later world| and at every later world \\(${L}\\))`;
  const areLater = (w, list = '-') => same([Number(w), ...numbers(list)], above(w));
  const FORMS = [
    ['(.+?), since (.+)', (claim, reason) => isTrue(claim) && isTrue(reason)],
    ['it fails from (?:left to right|right to left): (.+)', (rest) => isTrue(rest)],
    ['(\\d+) itself (forces .+)', (w, rest) => isTrue(`${w} ${rest}`)],
    ['(\\d+) ≤ (\\d+) and (\\2 forces .+)', (w, u, rest) => above(w).includes(Number(u)) && isTrue(rest)],
    ['(\\d+) forces (.+) but not (.+)', (u, A, B) => forces(u, A) && !forces(u, B)],
    ['(\\d+) ≤ (\\d+) (R .+)', (w, u, rest) => above(w).includes(Number(u)) && isTrue(`${u} ${rest}`)],
    ['(\\d+) R (\\d+) and (\\2 .+)', (w, v, rest) => seen(w).includes(Number(v)) && isTrue(rest)],
    ['(\\d+ .+) and (\\d+ (?:forces|does not force) .+)', (one, other) => isTrue(one) && isTrue(other)],
    ['(\\d+) (forces|does not force) (.+)', (w, verb, A) => forces(w, A) === (verb === 'forces')],
    [
      `among (\\d+) and its later worlds, (.+) fails at ${L}, and (.+) holds at the others \\(${L}\\)`,
      (w, A, lacking, B, having) =>
        same(numbers(`${lacking}, ${having}`), above(w)) && all(lacking, A, false) && all(having, B, true),
    ],
    [`(.+) fails ${HERE_ON}`, (A, w, list) => areLater(w, list) && above(w).every((u) => !forces(u, A))],
    [
      `(.+) and (.+) agree ${HERE_ON}`,
      (A, B, w, list) => areLater(w, list) && above(w).every((u) => forces(u, A) === forces(u, B)),
    ],
    [
      `(.+) holds at every world seen from (\\d+) or from a later world \\(${L}\\)`,
      (A, w, list) => same(numbers(list), seenAbove(w)) && all(list, A, true),
    ],
    [
      `(.+) fails at every world that (\\d+) sees \\(${L}\\)`,
      (A, w, list) => same(numbers(list), seen(w)) && all(list, A, false),
    ],
    ['neither (\\d+) nor any later world sees a world', (w) => seenAbove(w).length === 0],
    ['(\\d+) sees no world', (w) => seen(w).length === 0],
    [
      '(\\S.*?) {2,}([\\d, ]+|-)',
      (A, list) =>
        same(
          numbers(list),
          [...Array(model.worlds).keys()].filter((w) => forces(w, A)),
        ),
    ],
  ].map(([pattern, holds]) => [new RegExp(`^${pattern}$`), holds]);
  const isTrue = (text) => {
    const [pattern, holds] = FORMS.find(([form]) => form.test(text)) ?? [];
    return pattern !== undefined && holds(...pattern.exec(text).slice(1));
  };
  return lines.filter((line) => !/^$|^#\d+ = |^subformula |are left out\.$/.test(line) && !isTrue(line));
}
