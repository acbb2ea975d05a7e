/**
 * Every chain of a formula by the paper's procedure, over the explicit relations of paper-definitions.ts. It shares no
 * code with the engine. Where the paper leaves a choice, it chooses as the engine does, so that both meet the same
 * layers in the same order: the oldest formula first, labels in tree order, and what docs/paper.md says.
 */
import { repetitionPairs, simulates } from './paper-definitions.js';
import { Sequent } from './paper-sequent.js';

/** A polarised formula is twice its place in the list of subformulas, and one more for an output. */
const input = (place) => 2 * place;
const output = (place) => 2 * place + 1;

/** The subformulas in the paper's connectives, `false` first and each after its parts. */
function subformulasOf(formula) {
  const parts = [{ kind: 'false' }];
  const place = (kind, left, right) => {
    const at = parts.findIndex((part) => part.kind === kind && part.left === left && part.right === right);
    return at < 0 ? parts.push({ kind, left, right }) - 1 : at;
  };
  const add = ({ kind, name, operand, left, right }) => {
    if (kind === 'false' || kind === 'atom') return place(kind, name);
    if (kind === 'true' || kind === 'not') return place('imp', operand ? add(operand) : 0, 0);
    if (operand) return place(kind, add(operand));
    const [A, B] = [add(left), add(right)];
    return kind === 'iff' ? place('and', place('imp', A, B), place('imp', B, A)) : place(kind, A, B);
  };
  return { goal: add(formula), parts };
}

class Procedure {
  constructor(parts, logic, { without = [], shrink, repetition }) {
    this.parts = parts;
    this.isReflexive = logic === 'is4';
    this.isOn = (rule) => !without.includes(rule);
    this.isShrinkAsPrinted = shrink === 'as-printed';
    this.anywhere = repetition === 'anywhere';
  }

  /** Such as `box•`, with the places of its operands. */
  read(formula) {
    const { kind, left, right } = this.parts[formula >> 1];
    return [kind + '•∘'[formula % 2], left, right];
  }

  /** The labelled formulas that this one needs in order to be happy, if it needs no choice and no new label. */
  demands(G, [x, formula]) {
    const [shape, A, B] = this.read(formula);
    const alike = formula % 2 === 0 ? input : output;
    if (shape === 'and•' || shape === 'or∘') return [A, B].map((part) => [x, alike(part)]);
    return shape === 'box•' || shape === 'dia∘' ? G.after(x).map((y) => [y, alike(A)]) : [];
  }

  premises(formula) {
    const [shape, A, B] = this.read(formula);
    return { 'or•': [input(A), input(B)], 'and∘': [output(A), output(B)], 'imp•': [output(A), input(B)] }[shape];
  }

  /** "Layer Saturation": all that are not axiomatic. */
  *saturations(G) {
    for (const fact of G.facts) for (const [y, formula] of this.demands(G, fact)) G.give(y, formula);
    const closes = ([x, formula]) =>
      formula === input(0) || (this.read(formula)[0] === 'atom•' && G.has(x, formula + 1));
    if (G.facts.some(closes)) return;
    const branching = G.facts.find(([x, formula]) => this.premises(formula)?.every((each) => !G.has(x, each)));
    if (branching === undefined) return yield* this.expandDiamond(G) ? this.saturations(G) : [G];
    for (const premise of this.premises(branching[1])) {
      const branch = G.clone();
      branch.give(branching[0], premise);
      yield* this.saturations(branch);
    }
  }

  /** Makes the least unhappy input diamond happy, by the ◇-loop or by a new label. Tells whether there was one. */
  expandDiamond(G) {
    const isUnhappy = ([x, formula]) => {
      const [shape, A] = this.read(formula);
      return shape === 'dia•' && !G.after(x).some((y) => G.has(y, input(A)));
    };
    const [least] = G.facts.filter(isUnhappy).sort(([x, A], [y, B]) => x.id - y.id || A - B);
    if (least === undefined) return false;
    const [y, diamond] = least;
    const spreadFrom = (sources) => {
      for (const x of sources)
        for (const formula of G.formulas.get(x)) for (const fact of this.demands(G, [x, formula])) G.give(...fact);
    };
    const { colour } = G.view();
    const isRepeated = (x) =>
      colour(x) === colour(y) &&
      (G.isBefore(x, y) || x.id < y.id) &&
      G.interval(x, y).every(({ pasts }) => pasts.length === 0);
    const x = this.isOn('dia') ? G.before(y).find(isRepeated) : undefined;
    if (x === undefined) {
      const witness = G.addLabel();
      G.connect([[y, witness]]);
      G.give(witness, input(this.read(diamond)[1]));
      spreadFrom(G.before(witness).filter((each) => each !== witness));
    } else {
      G.cluster(G.interval(x, y));
      G.substitute(y, x);
      G.fired.push('dia');
      spreadFrom(G.clusterOf(x));
    }
    return true;
  }

  /** The output implications and boxes that need a new layer. */
  unhappy(G) {
    const isUnhappy = ([x, formula]) => {
      const [shape, A, B] = this.read(formula);
      if (shape === 'imp∘') return !G.has(x, input(A)) || !G.has(x, output(B));
      return shape === 'box∘' && !G.after(x).some((y) => G.has(y, output(A)));
    };
    return G.facts.filter(isUnhappy).sort(([x, A], [y, B]) => G.labels.indexOf(x) - G.labels.indexOf(y) || A - B);
  }

  /** □-lifting, and singleton or cluster ⊃-lifting. */
  lift(L, [x0, formula]) {
    const [shape, A, B] = this.read(formula);
    const G = Object.assign(new Sequent(this.isReflexive), { isBox: shape === 'box∘' });
    const C = L.clusterOf(x0);
    const isSplit = !G.isBox && (C.length > 1 || (!this.isReflexive && L.sees(x0, x0)));
    // A split cluster has three parts: its first copy, the suricata, and its second copy.
    const partsAfter = (x) => (isSplit && x === C.at(-1) ? [[x0, 1], ...C.map((each) => [each, 2])] : []);
    const copies = L.labels
      .flatMap((x) => [[x, 0], ...partsAfter(x)])
      .map(([past, part]) => ({ past, part, label: G.addLabel([past]) }));
    for (const { past, part, label } of copies) {
      for (const each of L.formulas.get(past)) if (each % 2 === 0) G.give(label, each);
      if (G.isBox || past !== x0 || part !== Number(isSplit)) continue;
      G.suricata = label;
      G.give(label, input(A));
      G.give(label, output(B));
    }
    const keepsOrder = (u, v) =>
      !C.includes(u.past) || !C.includes(v.past) || u.part < v.part || (u.part === v.part && u.part !== 1);
    const edges = copies.flatMap((u) =>
      copies.filter((v) => L.sees(u.past, v.past) && keepsOrder(u, v)).map((v) => [u.label, v.label]),
    );
    if (G.isBox) {
      G.suricata = G.addLabel();
      G.give(G.suricata, output(A));
      edges.push([copies.find(({ past }) => past === x0).label, G.suricata]);
    }
    G.connect(edges);
    return G;
  }

  /** Applies one of the four loop rules, if any applies. The seeds come nearest first. */
  closeLoop(G, seeds) {
    const view = G.view();
    const pairs = seeds.map((H) => repetitionPairs(view, [H], { anywhere: this.anywhere }));
    for (const rules of [
      ['box', 'imp'],
      ['leaf', 'triangle'],
    ]) {
      for (const ofSeed of pairs.filter(({ size }) => size > 0)) {
        for (const rule of rules.filter(this.isOn)) {
          for (const y of G.labels) {
            const first = G.before(y).find((x) => ofSeed.has(`${rule} ${x.id} ${y.id}`));
            if (first === undefined) continue;
            G.cluster(G.interval(first, y).filter((x) => x !== G.suricata));
            if (y !== G.suricata) G.substitute(y, first);
            G.fired.push(rule);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Applies the shrink rule once, at the first cluster where it can. */
  shrink(G) {
    const { colour } = G.view();
    const mergeTwins = (labels) => {
      const twinOf = (y) => labels.find((x) => colour(x) === colour(y));
      const y = labels.find((each) => twinOf(each) !== each);
      if (y !== undefined) G.substitute(y, twinOf(y));
      return y && 'twins';
    };
    const amongChildren = (children) =>
      this.isShrinkAsPrinted ? mergeTwins(children.flatMap((y) => G.clusterOf(y))) : deleteSubtree(G, children);
    for (const x of G.labels) {
      const how = mergeTwins(G.clusterOf(x)) ?? amongChildren(G.childrenOf(x));
      if (how !== undefined) return G.fired.push('shrink', how) > 0;
    }
    return false;
  }

  *layersFrom(seed, seeds, below) {
    for (const G of this.saturations(seed)) {
      const view = G.view();
      yield { sequent: G, view, height: below.length };
      if (below.some((lower) => simulates(lower, view))) continue;
      for (const principal of this.unhappy(G)) {
        const fresh = this.lift(G, principal);
        while (this.closeLoop(fresh, seeds) || (this.isOn('shrink') && this.shrink(fresh)));
        yield* this.layersFrom(fresh, [fresh.view(), ...seeds], [...below, view]);
      }
    }
  }
}

/** The repaired shrink: the last subtree that maps into a sibling's goes. Tells what its images are to it. */
function deleteSubtree(G, siblings) {
  const { colour } = G.view();
  const coloursAround = (x) => G.clusterOf(x).map(colour).sort().join(' ');
  for (const doomed of siblings.toReversed().filter((x) => !G.treeOf(x).includes(G.suricata))) {
    for (const sibling of siblings.filter((x) => x !== doomed)) {
      const map = firstMap(G, doomed, sibling);
      if (map === undefined) continue;
      const isSame = ([x, u]) =>
        colour(x) === colour(u) &&
        coloursAround(x) === coloursAround(u) &&
        map.every(([y, v]) => G.sees(x, y) === G.sees(u, v) && (u !== v || G.clusterOf(x).includes(y)));
      const isCopy = map.length === G.treeOf(sibling).length && map.every(isSame);
      for (const [x, image] of map) G.remove(x, image, isCopy);
      return isCopy ? 'copy' : 'stand-in';
    }
  }
  return undefined;
}

/** Tries every map from one tree into the other, root to root, for one that keeps formulas and edges. */
function firstMap(G, from, into) {
  const sources = G.treeOf(from);
  const extend = (map) => {
    const x = sources[map.length];
    if (x === undefined) return map;
    for (const u of x === from ? G.clusterOf(into) : G.treeOf(into)) {
      const longer = [...map, [x, u]];
      const fits =
        [...G.formulas.get(x)].every((formula) => G.has(u, formula)) &&
        longer.every(([y, v]) => (!G.sees(x, y) || G.sees(u, v)) && (!G.sees(y, x) || G.sees(v, u)));
      const whole = fits ? extend(longer) : undefined;
      if (whole !== undefined) return whole;
    }
    return undefined;
  };
  return extend([]);
}

/** Every saturated layer of every chain, depth first, as `{ sequent, view, height }`. It may never end. */
export function everyLayer({ formula, logic }, rules = {}) {
  const { goal, parts } = subformulasOf(formula);
  const procedure = new Procedure(parts, logic, rules);
  const root = new Sequent(procedure.isReflexive);
  root.give(root.addLabel(), output(goal));
  return procedure.layersFrom(root, [], []);
}
