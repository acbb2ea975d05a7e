/** The sentences of "Full lifting": the lift, each firing of a rule in its order, and that no rule applies at the end. */
import { Op } from '../formula/store.js';
import { input, inputsOf, output } from './colours.js';
import { asSeed, clustering, lifting, removing, substituting } from './constructions.js';
import { type Label, TopLayer } from './layer.js';
import { futureAt, type LayerMaking, layerAt, seedAt } from './layer-making.js';
import type { Firing, Lift, Loop } from './proof.js';
import { Repetition } from './repetition.js';
import { areTwins, descends, hasNoDeletion, isDeletion } from './shrink.js';
import { all, and, call, ensure, equal, implies, int, not, or, type Pair, same, some, type Term } from './smt.js';

/** With the loop rule that goes with the kind of lifting that made it. */
interface Suricata {
  readonly label: Label;
  readonly rule: 'box' | 'imp';
}

export function fullLifting(making: LayerMaking, lift: Lift, firings: readonly Firing[]): void {
  const lifted = applyLift(making, lift);
  for (const firing of firings) {
    if (firing.rule !== lifted.rule) noPair(making, lifted, lifted.rule);
    if (firing.rule === 'twins' || firing.rule === 'deletion') {
      noPair(making, lifted, 'leaf', 'triangle');
      shrink(making, lifted, firing);
    } else loop(making, lifted, firing);
  }
  noPair(making, lifted, lifted.rule, 'leaf', 'triangle');
  noShrink(making, lifted);
  const seed = seedAt(making.here);
  making.agrees('seed', 'The fully lifted layer is the seed that the laws describe.', seed);
  const { isFuture, hasPast } = making.G;
  making.become('The seed.', asSeed(new TopLayer(seed.colour, seed.sees, isFuture, hasPast), making.here));
}

function applyLift(making: LayerMaking, lift: Lift): Suricata {
  const { colours } = making;
  const lower: Pair =
    making.phase > 0 ? [int(making.phase - 1), making.here[1]] : [int(making.proof.period - 1), making.roundOf('n-1')];
  const below = Object.assign(layerAt(lower), { isFuture: futureAt(lower) });
  const [at, formula] = [making.label(lift.at), colours.formula(lift.formula)];
  const [op, A, B] = [colours.store.op(formula), colours.store.left(formula), colours.store.right(formula)];
  ensure(op === Op.Imp || (op === Op.Box && lift.cluster.length === 0), 'what is lifted is no implication or box');
  const construction = op === Op.Box ? 'box' : lift.cluster.length === 0 ? 'singleton' : 'cluster';
  const suricata = construction === 'singleton' ? at : making.fresh();
  const copies = lift.cluster.map((name) => [making.label(name), making.fresh()] as const);
  const suricataColour =
    construction === 'box'
      ? colours.of([output(A)])
      : colours.mapped(below.colour(at), (formulas) => [...inputsOf(formulas), input(A), output(B)]);
  const withoutOutputs = (colour: Term): Term => colours.withoutOutputs(colour);
  making.become(
    'The lifted layer.',
    lifting(below, { at, construction, suricata, suricataColour, copies }, withoutOutputs, making.isReflexive),
  );
  making.claim('unhappy', 'The lifted formula is unhappy.', making.saturation.isUnhappy(below, at, formula));
  const isAlone = all('z', (z) =>
    implies(and(below.sees(at, z), below.sees(z, at)), and(same(z, at), `${making.isReflexive}`)),
  );
  const isListed = and(
    all('z', (z) => equal(below.areInOneCluster(at, z), or(...copies.map(([x]) => same(z, x))))),
    ...copies.flatMap(([x], place) => copies.slice(0, place).map(([y]) => not(same(x, y)))),
  );
  const isCluster = or(`${copies.length > 1}`, and(below.sees(at, at), `${!making.isReflexive}`));
  if (construction !== 'box')
    making.claim(
      'lifting',
      `The ${construction} ⊃-lifting is the one that applies.`,
      construction === 'singleton' ? isAlone : and(isCluster, isListed),
    );
  const losesNone = and(
    making.G.has(suricata),
    all('x', (x) => implies(below.has(x), making.G.has(x))),
  );
  making.claim('colours', 'The proof lists the colours of the lifted layer.', losesNone);
  return { label: suricata, rule: op === Op.Box ? 'box' : 'imp' };
}

function loop(making: LayerMaking, lifted: Suricata, { rule, embedding, ...names }: Loop): void {
  const seed: Pair = [int(names.seed[0]), making.roundOf(names.seed[1])];
  const [suricata, x, first, last] = [names.suricata, names.x, names.first, names.last].map((name) =>
    making.label(name),
  );
  ensure(making.isOn(rule), `the rule ${rule} is off`);
  ensure(rule === lifted.rule || rule === 'leaf' || rule === 'triangle', `the rule ${rule} follows another lifting`);
  const repetition = new Repetition(making.G, lifted.label, seedAt(seed), seed, suricata);
  const isPair = and(
    making.isSeedBelow(seed),
    repetition.suricatasRepeat(making.proof.variant.repetition === 'anywhere'),
    repetition.isPair(rule, x, first, last),
  );
  making.claim(`${rule} pair`, `The labels are a repetition pair of the rule ${rule}.`, isPair);
  if (lifted.rule === 'imp') {
    ensure(embedding !== undefined, 'a ⊃-suricata repetition lacks its embedding');
    const images = embedding.images.map(
      ([kind, from, offset]): Label => [
        int(kind),
        call('+', from === 'b' ? 'b' : from === 'n' ? making.here[1] : '0', int(offset)),
      ],
    );
    const [kind, birth] = ([0, 1] as const).map((part) =>
      making.stepLaw('The embedding.', embedding.law, (leaf) => images[leaf]?.[part] ?? '0', seedAt(seed)),
    );
    making.claim(
      'embedding',
      "The old suricata's tree embeds in the new one's.",
      repetition.embeds((y) => [kind(y), birth(y)]),
    );
  }
  making.become(
    `After the ${rule} loop.`,
    rule === lifted.rule ? clustering(making.G, first, last) : substituting(making.G, last, first),
  );
}

function noPair(making: LayerMaking, lifted: Suricata, ...rules: Loop['rule'][]): void {
  for (const rule of rules.filter((each) => making.isOn(each))) {
    const hasPair = some('H s x first last', (seed, suricata, x, first, last) => {
      const repetition = new Repetition(making.G, lifted.label, seedAt(seed), seed, suricata);
      const mayEmbed = lifted.rule === 'imp' ? repetition.mayEmbed() : 'true';
      return and(
        making.isSeedBelow(seed),
        repetition.suricatasRepeat(making.proof.variant.repetition === 'anywhere'),
        mayEmbed,
        repetition.isPair(rule, x, first, last),
      );
    });
    making.claim(`no ${rule} pair`, `No earlier seed gives a repetition pair of the rule ${rule}.`, not(hasPair));
  }
}

function shrink(making: LayerMaking, lifted: Suricata, firing: Exclude<Firing, Loop>): void {
  const isAsPrinted = making.proof.variant.shrink === 'as-printed';
  ensure(making.isOn('shrink'), 'the rule shrink is off');
  if (firing.rule === 'twins') {
    const [first, last] = [making.label(firing.first), making.label(firing.last)];
    making.claim('twins', 'The labels are twins.', areTwins(making.G, first, last, isAsPrinted));
    making.become('After the twins are merged.', substituting(making.G, last, first));
    return;
  }
  ensure(!isAsPrinted && firing.images.length > 0, 'a deletion is empty, or under the printed shrink');
  const images = firing.images.map(([doomed, image]) => [making.label(doomed), making.label(image)] as const);
  making.claim(
    'deletion',
    "The subtree maps into a sibling's.",
    isDeletion(making.G, making.colours, lifted.label, images, firing.isCopy),
  );
  making.become('After the subtree is deleted.', removing(making.G, images, firing.isCopy));
}

function noShrink(making: LayerMaking, lifted: Suricata): void {
  if (!making.isOn('shrink')) return;
  const [G, isAsPrinted] = [seedAt(making.here), making.proof.variant.shrink === 'as-printed'];
  making.claim('no twins', 'The seed has no twins.', not(some('x y', (x, y) => areTwins(G, x, y, isAsPrinted))));
  if (isAsPrinted) return;
  const mayPair = (x: Label, y: Label): Term => making.colours.isIncluded(G.colour(x), G.colour(y));
  const unmatched = (x: Label, y: Label): Term => call('unmatched', making.here, x, y);
  making.claim('unmatched', 'No map of trees pairs labels that are unmatched.', descends(G, G, mayPair, unmatched));
  making.claim('no deletion', "No subtree maps into a sibling's.", hasNoDeletion(G, lifted.label, mayPair, unmatched));
}
