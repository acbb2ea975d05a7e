/** The problems on which `explore` is checked. A case is `{ formula, logic, rules }`. */
import { countFormulas, exhaustive } from '../../generators/exhaustive.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { kuruczLike } from '../../generators/kurucz.js';
import { RULES } from '../../src/engines/layers/options.js';
import { Random } from '../../src/support/random.js';
import { printFormula } from '../../src/syntax/print.js';
import { corpusRows } from '../support/corpus.js';
import { problem } from '../support/formulas.js';

const LOGICS = ['is4', 'ik4'];
const SWITCHES = [{}, { repetition: 'anywhere' }, { shrink: 'as-printed' }];
/** Without the ◇-loop a saturation may not end, which only `explore` as a whole can tell. */
const VARIANTS = [...SWITCHES, ...RULES.filter((rule) => rule !== 'dia').map((rule) => ({ without: [rule] }))];

export const caseOf = (text, logic = 'is4', rules = {}) => ({ ...problem(text, logic), rules });
export const nameOf = ({ formula, logic, rules }) => `${printFormula(formula)} in ${logic} ${JSON.stringify(rules)}`;

/** Every formula over one atom, in both logics. */
export function* allUpTo(size) {
  const parameters = { size, atoms: 1 };
  for (let index = 0; index < countFormulas(parameters); index++)
    for (const logic of LOGICS) yield { formula: exhaustive(undefined, parameters, index).formula, logic, rules: {} };
}

/** The smallest formulas with a walk that keeps growing, and the walks of the corpus, each without the rule it needs. */
export const GROWING = [
  caseOf('~[]<><>~~a'),
  caseOf('[]<>~~a -> []a', 'ik4'),
  caseOf('~[]<><>~~a', 'is4', { shrink: 'as-printed' }),
  caseOf('~[]<><>~~[]a', 'is4', { repetition: 'anywhere' }),
  caseOf('[]<>~~[]a -> []a', 'ik4', { repetition: 'anywhere' }),
  ...corpusRows('walks.csv')
    .filter(({ needs }) => needs !== 'dia')
    .map(({ formula, logic, needs }) => caseOf(formula, logic, needs ? { without: [needs] } : {})),
];

/** One of its layers lies only beyond a stop on trial that must be taken back. That is rare among small formulas. */
export const STOP_TAKEN_BACK = caseOf('~~[][](<>~a & a)', 'is4', { repetition: 'anywhere', shrink: 'as-printed' });

/** Each under a random variant: a formula of 7 to 10 symbols, one like Kurucz's, or one of those that grow. */
export function* sample(count, seed) {
  const random = Random.seeded(seed);
  const small = () => {
    const parameters = { size: random.between(7, 10), atoms: 1 };
    const { formula } = exhaustive(random, parameters, random.below(countFormulas(parameters)));
    // Most formulas have no input box, and end at once.
    return /~\[\]|\[\].*->/.test(printFormula(formula)) ? formula : small();
  };
  const draws = [
    small,
    () => kuruczLike(random, { ...DEFAULT_PARAMETERS, size: 12, atoms: 2 }).formula,
    () => random.pick(GROWING).formula,
  ];
  for (let index = 0; index < count; index++) {
    const rules = { ...random.pick(SWITCHES), ...random.pick(VARIANTS) };
    yield { formula: draws[index % draws.length](), logic: random.pick(LOGICS), rules };
  }
}
