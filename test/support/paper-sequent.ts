/** A layer as a list of labels, an explicit relation and a list of labelled formulas, for paper-procedure.ts. */
import { viewOf } from './paper-definitions.js';

export class Sequent {
  /** In tree order, which settles the choices that the paper leaves open. A label is `{ id, pasts, originals }`. */
  labels = [];
  successors = new Map();
  /** Pairs of a label and a polarised formula, oldest first. */
  facts = [];
  formulas = new Map();
  suricata = undefined;
  isBox = false;
  nextId = 0;
  /** The loop rules that have fired in it. */
  fired = [];

  constructor(isReflexive) {
    this.isReflexive = isReflexive;
  }

  clone() {
    const copied = (sets) => new Map(this.labels.map((x) => [x, new Set(sets.get(x))]));
    const own = { successors: copied(this.successors), formulas: copied(this.formulas), facts: [...this.facts] };
    return Object.assign(new Sequent(), this, own, { labels: [...this.labels], fired: [...this.fired] });
  }

  view() {
    const formulas = new Map(this.labels.map((x) => [x, [...this.formulas.get(x)].sort((a, b) => a - b)]));
    return viewOf({ ...this.clone(), formulas });
  }

  sees(x, y) {
    return this.successors.get(x).has(y);
  }

  isBefore(x, y) {
    return this.sees(x, y) && !this.sees(y, x);
  }

  after(x) {
    return this.labels.filter((y) => this.sees(x, y));
  }

  /** Nearest first. */
  before(y) {
    return this.labels.filter((x) => this.sees(x, y)).sort((a, b) => this.depthOf(b) - this.depthOf(a));
  }

  depthOf(y) {
    return this.labels.filter((x) => this.isBefore(x, y)).length;
  }

  clusterOf(x) {
    return this.labels.filter((y) => x === y || (this.sees(x, y) && this.sees(y, x)));
  }

  treeOf(x) {
    return this.labels.filter((y) => x === y || this.sees(x, y));
  }

  /** The first label of each cluster that comes right after x's, or of the root's without an x. */
  childrenOf(x) {
    const later = this.labels.filter((y) => x === undefined || this.isBefore(x, y));
    return later.filter((y) => !later.some((z) => this.isBefore(z, y)) && this.clusterOf(y)[0] === y);
  }

  has(x, formula) {
    return this.formulas.get(x).has(formula);
  }

  give(x, formula) {
    if (this.has(x, formula)) return;
    this.formulas.get(x).add(formula);
    this.facts.push([x, formula]);
  }

  addLabel(pasts = []) {
    const label = { id: this.nextId++, pasts, originals: pasts };
    this.labels.push(label);
    this.successors.set(label, new Set(this.isReflexive ? [label] : []));
    this.formulas.set(label, new Set());
    return label;
  }

  /** Adds the edges, and closes R transitively. */
  connect(edges) {
    for (const [x, y] of edges) this.successors.get(x).add(y);
    for (const y of this.labels)
      for (const x of this.labels) if (this.sees(x, y)) for (const z of this.after(y)) this.successors.get(x).add(z);
    const inTreeOrder = (x) => [...this.clusterOf(x), ...this.childrenOf(x).flatMap(inTreeOrder)];
    this.labels = this.childrenOf().flatMap(inTreeOrder);
  }

  interval(x, y) {
    return this.labels.filter((v) => (v === x || this.sees(x, v)) && (v === y || this.sees(v, y)));
  }

  /** "Clustering". The children of a later label come after those of an earlier one. */
  cluster(labels) {
    for (const x of labels.filter((each) => this.isBefore(labels[0], each))) {
      const tree = this.treeOf(x);
      this.labels = [...this.labels.filter((y) => !tree.includes(y)), ...tree];
    }
    this.connect(labels.flatMap((x) => labels.map((y) => [x, y])));
  }

  /** "Substituting": x takes over the edges and the pasts of y. */
  substitute(y, x) {
    const renamed = (z) => (z === y ? x : z);
    const edges = [...this.before(y).map((z) => [renamed(z), x]), ...this.after(y).map((z) => [x, renamed(z)])];
    this.remove(y, x, true);
    this.connect(edges);
  }

  remove(y, heir, isCopy) {
    heir.pasts = [...heir.pasts, ...y.pasts];
    if (isCopy) heir.originals = [...heir.originals, ...y.originals];
    this.labels = this.labels.filter((x) => x !== y);
    this.facts = this.facts.filter(([x]) => x !== y);
  }
}
