/** "Happy labelled formula", "Semi-saturation" and "◇-repetition", in a top layer. */
import { FALSE_ID, type FormulaId, Op } from '../formula/store.js';
import { type Colours, type Formulas, input, output, type Signed } from './colours.js';
import type { Label, Layer, TopLayer } from './layer.js';
import { all, and, equal, implies, not, or, same, some, type Term } from './smt.js';

/** A rule of semi-saturation. It adds `all` its conclusions or `one` of them at the label, or one at its `successors`. */
interface Rule {
  readonly premise: Signed;
  readonly adds: 'all' | 'one' | 'successors';
  readonly conclusions: readonly Signed[];
}

function rulesFor({ store }: Colours, formula: FormulaId): Rule[] {
  const [A, B] = [store.left(formula), store.right(formula)];
  const rule = (premise: Signed, adds: Rule['adds'], ...conclusions: Signed[]): Rule => ({
    premise,
    adds,
    conclusions,
  });
  switch (store.op(formula)) {
    case Op.And:
      return [rule(input(formula), 'all', input(A), input(B)), rule(output(formula), 'one', output(A), output(B))];
    case Op.Or:
      return [rule(input(formula), 'one', input(A), input(B)), rule(output(formula), 'all', output(A), output(B))];
    case Op.Imp:
      return [rule(input(formula), 'one', output(A), input(B))];
    case Op.Box:
      return [rule(input(formula), 'successors', input(A))];
    case Op.Dia:
      return [rule(output(formula), 'successors', output(A))];
    default:
      return [];
  }
}

export class Saturation {
  readonly #rules: readonly Rule[];

  constructor(private readonly colours: Colours) {
    this.#rules = colours.formulas.flatMap((formula) => rulesFor(colours, formula));
  }

  /** Each label keeps its formulas, and each new one has a premise. A premise is larger, so none rests on itself. */
  isDerived(before: Layer, after: Layer): Term {
    const { colours } = this;
    const has = (layer: Layer, x: Label, formula: Signed): Term => colours.has(layer.colour(x), formula);
    const gives = ({ premise, adds, conclusions }: Rule, x: Label, formula: Signed): Term => {
      if (adds === 'successors') return some('z', (z) => and(after.sees(z, x), has(after, z, premise)), x);
      // A branching rule fires only on an unhappy premise, so it cannot account for both of its conclusions.
      const rivals = adds === 'one' ? conclusions.filter((each) => each !== formula) : [];
      return and(has(after, x, premise), ...rivals.map((each) => not(has(after, x, each))));
    };
    const isJustified = (x: Label, formula: Signed): Term =>
      implies(
        and(has(after, x, formula), not(has(before, x, formula))),
        or(
          ...this.#rules
            .filter(({ conclusions }) => conclusions.includes(formula))
            .map((rule) => gives(rule, x, formula)),
        ),
      );
    const signed = [...colours.listed];
    return all('x', (x) =>
      implies(
        before.has(x),
        and(colours.isIncluded(before.colour(x), after.colour(x)), ...signed.map((each) => isJustified(x, each))),
      ),
    );
  }

  isSemiSaturated(G: Layer): Term {
    const { colours } = this;
    const isHappyHere = (formulas: Formulas): boolean =>
      this.#rules.every(
        ({ premise, adds, conclusions }) =>
          adds === 'successors' ||
          !formulas.has(premise) ||
          conclusions[adds === 'all' ? 'every' : 'some']((each) => formulas.has(each)),
      );
    const spreads = (x: Label, y: Label): Term[] =>
      this.#rules
        .filter(({ adds }) => adds === 'successors')
        .map(({ premise, conclusions }) =>
          implies(colours.has(G.colour(x), premise), colours.has(G.colour(y), conclusions[0])),
        );
    return and(
      all('x', (x) => implies(G.has(x), colours.where(G.colour(x), isHappyHere))),
      all('x y', (x, y) => implies(G.sees(x, y), and(...spreads(x, y)))),
    );
  }

  isAxiomatic(G: Layer): Term {
    const { colours } = this;
    const atoms = colours.formulas.filter((formula) => colours.store.op(formula) === Op.Atom);
    const closes = (formulas: Formulas): boolean =>
      formulas.has(input(FALSE_ID)) || atoms.some((atom) => formulas.has(input(atom)) && formulas.has(output(atom)));
    return some('x', (x) => colours.where(G.colour(x), closes));
  }

  /** Of an input ◇, an output □ or an output ⊃. These are the formulas that semi-saturation leaves. */
  isUnhappy(G: Layer, x: Label, formula: FormulaId): Term {
    const { store } = this.colours;
    const has = (y: Label, signed: Signed): Term => this.colours.has(G.colour(y), signed);
    const [op, A, B] = [store.op(formula), store.left(formula), store.right(formula)];
    if (op === Op.Imp) return and(has(x, output(formula)), not(and(has(x, input(A)), has(x, output(B)))));
    const sign = op === Op.Dia ? input : output;
    return and(has(x, sign(formula)), not(some('z', (z) => and(G.sees(x, z), has(z, sign(A))), x)));
  }

  hasUnhappyDiamond(G: Layer, x: Label, among = this.colours.formulas): Term {
    const diamonds = among.filter(
      (formula) => this.colours.store.op(formula) === Op.Dia && this.colours.listed.has(input(formula)),
    );
    return or(...diamonds.map((formula) => this.isUnhappy(G, x, formula)));
  }

  /** "Layer Saturation" takes an unhappy diamond with none before it: at a label that precedes, or earlier at its own. */
  isDue(G: Layer, y: Label, formula: FormulaId): Term {
    const { formulas, store } = this.colours;
    return and(
      `${store.op(formula) === Op.Dia}`,
      this.isUnhappy(G, y, formula),
      not(this.hasUnhappyDiamond(G, y, formulas.slice(0, formulas.indexOf(formula)))),
      not(some('x', (x) => and(G.precedes(x, y), this.hasUnhappyDiamond(G, x)))),
    );
  }

  /** y is a ◇-repetition of x. */
  repeats(G: TopLayer, y: Label, x: Label): Term {
    const hasPastBetween = some('z', (z) => and(G.reaches(x, z), G.reaches(z, y), G.hasPast(z)), x);
    return and(not(same(x, y)), G.sees(x, y), equal(G.colour(x), G.colour(y)), not(hasPastBetween));
  }
}
