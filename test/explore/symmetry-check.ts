import { deepStrictEqual } from 'node:assert';
import { countFormulas, exhaustive } from '../../generators/exhaustive.js';
import { Tally } from '../../src/support/tally.js';

/** For each size, height and width, the census's representatives stand for as many formulas as have those. */
export function checkSymmetries(product, parameters) {
  const measuresOf = (formula) => {
    const { height, width } = product.explore({ formula, logic: 'is4' }, {}, {});
    return `height ${height}, width ${width}`;
  };
  const [plain, weighted] = [new Tally(), new Tally()];
  for (let index = 0; index < countFormulas(parameters); index++) {
    const { formula } = exhaustive(undefined, parameters, index);
    plain.add(`size ${formula.size}, ${measuresOf(formula)}`);
  }
  for (let size = 1; size <= parameters.size; size++) {
    for (const representative of product.representativesIn({ size }, parameters.atoms, {})) {
      const measures = measuresOf(representative.formula);
      for (let more = 0; more <= Math.min(representative.negations, parameters.size - size); more++)
        weighted.add(`size ${size + more}, ${measures}`, product.weightOf(representative, more));
    }
  }
  deepStrictEqual(weighted, plain, 'the representatives stand for other formulas than there are');
}
