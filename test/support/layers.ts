import { expect } from 'vitest';
import { Budget } from '../../src/engines/budget.js';
import { parseBranchOrder } from '../../src/engines/layers/branch-orders.js';
import { chooseLift, parseSchedule } from '../../src/engines/layers/lift-schedule.js';
import { applyLoopRule, makeLoopHappy } from '../../src/engines/layers/paper/full-lifting.js';
import { unhappyFormulas } from '../../src/engines/layers/paper/happiness.js';
import { LayerShape } from '../../src/engines/layers/paper/layer-shape.js';
import { lift, rootLayer } from '../../src/engines/layers/paper/lifting.js';
import { findRepetitionPair } from '../../src/engines/layers/paper/repetition.js';
import { Saturation } from '../../src/engines/layers/paper/saturation.js';
import { simulate } from '../../src/engines/layers/paper/simulation.js';
import { walk } from '../../src/engines/layers/walk.js';
import { FormulaStore } from '../../src/formula/store.js';
import { Random } from '../../src/support/random.js';
import { problem } from './formulas.js';
import { flawsOf, hasTwins, repetitionPairs, simulates, snapshot } from './paper-definitions.js';

export function walkOn(text, { logic, steps = 50_000_000, ...options } = {}) {
  const chain = walk(
    problem(text, logic),
    { branch: 'left', lift: 'root', layers: 30, ...options },
    new Budget({ steps }),
  );
  return { ...chain, widths: chain.growth.map(({ labels }) => labels) };
}

/** A tree of clusters as text, such as `0([1 2](3), 4*)`: brackets for a cluster that sees itself, a star for the suricata. */
export function shapeOf(layer, cluster = layer.root) {
  const names = cluster.labels.map((label) => `${label.id}${label === layer.suricata ? '*' : ''}`).join(' ');
  const isRinged = cluster.labels.length > 1 || (cluster.isReflexive && layer.setting.logic === 'ik4');
  const children = cluster.children.map((child) => shapeOf(layer, child)).join(', ');
  return (isRinged ? `[${names}]` : names) + (children && `(${children})`);
}

/**
 * Walks one step at a time, and holds each step against the paper's definitions: the sequent stays nice, a loop rule
 * fires exactly if there is a repetition pair, and a layer is simulated exactly if the engine says so.
 */
export function auditWalk({ formula, logic }, { branch, lift: order, layers, mostLabels = Infinity, ...rules }) {
  const store = new FormulaStore();
  const goal = store.add(formula);
  const random = Random.seeded(1);
  const audit = { widths: [], fired: [], isSimulated: false, hasTwins: [] };
  const [seeds, saturated, shapes] = [[], [], []];
  const expectNice = (layer) => expect(flawsOf(snapshot(layer), saturated.at(-1), logic)).toEqual([]);
  for (let layer = rootLayer({ store, logic, rules, budget: new Budget() }, goal); ; ) {
    if (
      new Saturation(layer, { branchOrder: parseBranchOrder(branch, random) }, 0).next() ||
      layer.labels.length > mostLabels
    )
      return audit;
    expectNice(layer);
    const [now, shape] = [snapshot(layer), new LayerShape(layer)];
    const simulated = saturated.map((lower) => simulates(lower, now));
    expect(shapes.map((lower) => simulate(shape, lower, 'equivalent') !== undefined)).toEqual(simulated);
    saturated.push(now);
    shapes.push(shape);
    audit.widths.push(layer.labels.length);
    audit.fired.push(layer.fired);
    audit.isSimulated = simulated.includes(true);
    const unhappy = unhappyFormulas(layer);
    if (audit.isSimulated || unhappy.length === 0 || audit.widths.length === layers) return audit;

    layer = lift(layer, chooseLift(parseSchedule(order), layer, unhappy, random));
    do {
      expectNice(layer);
      const allowed = [
        ...repetitionPairs(snapshot(layer), seeds, { anywhere: rules.repetition === 'anywhere' }),
      ].filter((pair) => !rules.without?.includes(pair.split(' ')[0]));
      const pair = findRepetitionPair(layer);
      if (pair === undefined) expect(allowed).toEqual([]);
      else expect(allowed).toContain(`${pair.rule} ${pair.first.id} ${pair.last.id}`);
    } while (applyLoopRule(layer));
    makeLoopHappy(layer);
    seeds.push(snapshot(layer));
    audit.hasTwins[layer.height] = hasTwins(seeds.at(-1));
  }
}
