import { describe, expect, test } from 'vitest';
import { SameSize } from '../../generators/exhaustive.js';
import { valueUnder } from '../../src/endless/decision-tree.js';
import { Named } from '../../src/endless/fit-layers.js';
import { proveEndless } from '../../src/endless/prove.js';
import { Budget } from '../../src/engines/budget.js';
import { traceWalk } from '../../src/engines/layers/index.js';
import { PAPER_LOGICS } from '../../src/formula/logic.js';
import { explore } from '../../src/growth/explore.js';
import { problem } from '../support/formulas.js';
import { proofOf, WALKS } from './proofs.js';

test.each(['smallest', 'clusters', 'deleting', 'noLeaf', 'noShrink', 'boxLoops'])(
  'the laws of %s hold of the real walk, far beyond the layers that were fitted',
  (name) => {
    const { formula, logic, ...walking } = WALKS[name];
    const { laws, period } = proofOf(name);
    const { layers } = traceWalk(problem(formula, logic), { ...walking, layers: 81 }, new Budget());
    const stages = [
      ['seed', laws.seedColour, laws.seedSees],
      ['saturated', laws.colour, laws.sees],
    ];
    for (const height of [79, 80]) {
      for (const [stage, colour, sees] of stages) {
        const layer = new Named(layers[height][stage], height, period);
        const at = { p: layer.phase, n: layer.round };
        const names = layer.kinds.map((k, x) => ({ k, b: layer.births[x] }));
        expect(names.map((x) => valueUnder(colour, { ...at, ...x }))).toEqual(
          layer.snapshot.labels.map((x) => x.colour),
        );
        const isWrong = (x, from) =>
          names.some(({ k: l, b: c }, to) => valueUnder(sees, { ...at, ...x, l, c }) !== Number(layer.sees(from, to)));
        expect(names.filter(isWrong)).toEqual([]);
      }
    }
  },
);

describe('a formula that is finite gets no proof', () => {
  test.each(PAPER_LOGICS)('in the census of %s', async (logic) => {
    const formulas = [4, 5].flatMap((size) =>
      Array.from({ length: SameSize.of(size, 1).count }, (_, at) => SameSize.of(size, 1).at(at)),
    );
    for (const formula of formulas) {
      const { outcome, tallest } = explore({ formula, logic }, {}, {});
      expect([outcome, await proveEndless({ formula, logic }, tallest())]).toMatchObject([
        'finite',
        { doubt: expect.stringMatching(/^it ends/) },
      ]);
    }
  });

  test('though its walk grows for a while', async () => {
    const attempt = await proveEndless(problem('[]<>~~a -> []a', 'ik4'), {
      branch: 'left',
      lift: 'root',
      repetition: 'anywhere',
    });
    expect(attempt).toEqual({ outcome: 'suspect', doubt: expect.stringMatching(/^it ends/) });
  });
});
