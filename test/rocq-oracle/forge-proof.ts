/** Small changes to a proof. Rows, labels and premises stay natural numbers, as Rocq's types hold no others. */
import { LABELLED_RULES } from '../../src/kernel/labelled-proof.js';
import { LEMMA_RULES } from '../../src/kernel/lemma-proof.js';

function changeOne(list, random, change) {
  if (list.length === 0) return list;
  const at = random.below(list.length);
  return list.with(at, change(list[at], at));
}

/** One item less, one more, another in its place, or another order. */
const changedList = (list, random, someItem) =>
  random.pick([
    () => list.toSpliced(random.below(list.length || 1), 1),
    () => list.toSpliced(random.below(list.length + 1), 0, someItem()),
    () => changeOne(list, random, someItem),
    () => random.shuffled(list),
  ])();

/** Now and then 0, or one past the last variable. */
const someLiteral = (variables, random) =>
  random.pick([1, -1]) * (random.chance(0.9) ? random.between(1, variables || 1) : random.pick([0, variables + 1])) + 0;

function changedLemmaStep([rule, clause, premises], earlier, { terms }, random) {
  return random.pick([
    () => [random.pick(LEMMA_RULES), clause, premises],
    () => [rule, changeOne(clause, random, (literal) => -literal), premises],
    () => [rule, changedList(clause, random, () => someLiteral(terms.length, random)), premises],
    () => [rule, changedList(clause, random, () => someLiteral(terms.length, random)), premises],
    () => [rule, clause, changedList(premises, random, () => random.below(earlier + 1))],
  ])();
}

/** Nothing rests on the further step, so the whole proof passes exactly if that step does. */
const withFurtherLemma = ({ steps, ...proof }, step) => ({
  ...proof,
  steps: [...steps, step, ['units', steps.at(-1)[1], [steps.length - 1]]],
});

/** Rules are drawn evenly, as most steps of a proof are starting clauses. */
function withDoubtfulLemma(proof, random) {
  const { steps } = proof;
  const rule = random.pick([...new Set(steps.map(([name]) => name))]);
  const step = random.pick(steps.filter(([name]) => name === rule));
  return withFurtherLemma(proof, changedLemmaStep(step, steps.length, proof, random));
}

/** A guess at a starting clause, for a new formula. A kernel that confuses two connectives may pass it. */
function withDoubtfulStart(proof, random) {
  const formulas = [...proof.formulas, ['atom', 'left'], ['atom', 'right']];
  const terms = [...proof.terms];
  const literalFor = (term) => random.pick([1, -1]) * terms.push(term);
  const connective = random.pick(['and', 'or', 'imp', 'box']);
  const rows = [formulas.length - 2, formulas.length - 1].slice(0, connective === 'box' ? 1 : 2);
  const operands = rows.map((row) => literalFor(['formula', row]));
  const side =
    connective === 'box'
      ? [literalFor(['next', operands[0]])]
      : random.shuffled(operands).slice(0, random.pick([1, 1, 1, 2]));
  const principal = literalFor(['formula', formulas.push([connective, ...rows]) - 1]);
  return withFurtherLemma({ ...proof, formulas, terms }, ['start', [principal, ...side], []]);
}

const withChangedLemma = (proof, random) => ({
  ...proof,
  steps: changeOne(proof.steps, random, (step, at) => changedLemmaStep(step, at, proof, random)),
});

const someTerm = ({ formulas }, earlier, random) =>
  random.chance(0.3)
    ? ['formula', random.below(formulas.length + 1)]
    : [random.pick(['next', 'prev', 'all']), someLiteral(earlier, random)];

const withChangedTerm = (proof, random) => ({
  ...proof,
  terms: changeOne(proof.terms, random, (_, at) => someTerm(proof, at, random)),
});

/** It may refer to itself. */
const withFurtherTerm = (proof, random) => ({
  ...proof,
  terms: [
    ...proof.terms,
    random.chance(0.3) ? ['next', proof.terms.length + 1] : someTerm(proof, proof.terms.length, random),
  ],
});

function changedLabelledStep(step, { formulas, steps }, random) {
  const someLabel = () => random.pick(random.pick(steps).labels) + Number(random.chance(0.2));
  return random.pick([
    () => ({ ...step, rule: random.pick(LABELLED_RULES) }),
    () => ({ ...step, labels: changeOne(step.labels, random, someLabel) }),
    () => ({ ...step, labels: changedList(step.labels, random, someLabel) }),
    () => ({ ...step, formula: random.chance(0.2) ? undefined : random.below(formulas.length + 1) }),
  ])();
}

/** Rules are cumulative, so the rest of the proof mostly survives a further step. */
const withDoubtfulRule = (proof, random) => {
  const doubtful = changedLabelledStep(random.pick(proof.steps), proof, random);
  return { ...proof, steps: proof.steps.toSpliced(random.below(proof.steps.length + 1), 0, doubtful) };
};

const withChangedRule = (proof, random) => ({
  ...proof,
  steps: changeOne(proof.steps, random, (step) => changedLabelledStep(step, proof, random)),
});

const cutShort = (proof, random) => ({
  ...proof,
  steps: proof.steps.slice(0, random.chance(0.2) ? 0 : random.below(proof.steps.length)),
});

const withOtherGoal = (proof, random) => ({ ...proof, goal: random.below(proof.formulas.length + 1) });

export const LEMMA_FORGERIES = [
  ...Array(5).fill(withDoubtfulLemma),
  ...Array(8).fill(withDoubtfulStart),
  withChangedLemma,
  withChangedTerm,
  withFurtherTerm,
  (proof) => ({ ...proof, classical: !proof.classical }),
  cutShort,
  withOtherGoal,
];

export const LABELLED_FORGERIES = [
  ...Array(3).fill(withDoubtfulRule),
  withChangedRule,
  withChangedRule,
  cutShort,
  withOtherGoal,
];
