/** Faults to plant in test builds. Each replaces one piece of source text, which must occur exactly once. */
const lemmas = 'src/engines/lemmas';
const theory = 'src/engines/theory';
const layers = 'src/engines/layers';
const bounded = 'src/engines/bounded';

const fault = (part, name, file, from, to) => ({ part, name, file, from, to });
const QUEUE = '#queueSquare(world: World, direction: Direction, lower: World): void {';

export const FAULTS = [
  fault(
    'lemmas',
    'no backward confluence',
    `${lemmas}/birelational/sketch.ts`,
    QUEUE,
    `${QUEUE} if (direction === 'prev') return;`,
  ),
  fault(
    'lemmas',
    'no forward confluence',
    `${lemmas}/birelational/sketch.ts`,
    QUEUE,
    `${QUEUE} if (direction === 'next') return;`,
  ),
  fault(
    'lemmas',
    'a non-persistent variable kept',
    `${lemmas}/birelational/conditions.ts`,
    'this.#bar(counterexample);',
    'this.#bar(counterexample); this.#setUpward(counterexample, Upward.Asked);',
  ),
  fault(
    'lemmas',
    'a dropped reason',
    `${lemmas}/birelational/learn.ts`,
    '[negated(job.literal), ...reasons]',
    '[negated(job.literal), ...reasons.slice(1)]',
  ),
  fault(
    'lemmas',
    'reflexivity in IK4',
    `${theory}/theory.ts`,
    'if (R_IN[this.logic].isReflexive) this.start',
    'this.start',
  ),
  fault(
    'lemmas',
    'transitivity forgotten',
    `${lemmas}/birelational/conditions.ts`,
    "this.#addEffect('next', negated(next), negated(next));",
    '',
  ),
  fault('lemmas', 'a box as false as its operand', `${lemmas}/pure-atoms.ts`, 'Math.max(a, 0) :', 'a :'),
  fault(
    'lemmas',
    'a predecessor that asks too much',
    `${lemmas}/birelational/search.ts`,
    '!wanted.avoid(demands)',
    'true',
  ),
  fault(
    'lemmas',
    'implications not passed upwards',
    `${lemmas}/birelational/demands.ts`,
    'needs.has(consequentOf(theory, literal))',
    'true',
  ),
  fault(
    'lemmas',
    'classical proofs trusted for disjunctions',
    `${lemmas}/classical/suffices.ts`,
    'op === Op.Atom || op === Op.Or || op === Op.Dia',
    'op === Op.Dia',
  ),
  fault(
    'lemmas',
    'diamonds collapsed in K4',
    `${lemmas}/classical/normal-form.ts`,
    'R_IN[theory.logic].isReflexive && isOwnPossibility',
    'isOwnPossibility',
  ),
  fault('solver', 'unit premises not logged', 'src/sat/analysis.ts', 'premises.push(this.#unitSteps[variable]);', ''),
  fault(
    'layers',
    'no cluster copy',
    `${layers}/lifting.ts`,
    'const isInCluster = !isSingleton(below, cluster);',
    'const isInCluster = false;',
  ),
  fault(
    'layers',
    'one cluster copy in place of two',
    `${layers}/lifting.ts`,
    'copy = copyCluster(cluster, layer.suricata.cluster);',
    'copy = layer.suricata.cluster;',
  ),
  fault(
    'layers',
    'simulation without S2',
    `${layers}/simulation.ts`,
    'for (let cluster = 0; cluster < clusters; cluster++) {',
    'for (let cluster = clusters; cluster < clusters; cluster++) {',
  ),
  fault(
    'layers',
    'backjumping forgets the first premise',
    `${layers}/saturation.ts`,
    'closure.dependsOn | firstClosure.dependsOn |',
    'closure.dependsOn |',
  ),
  fault(
    'layers',
    'boxes reach only the parent',
    `${layers}/semi-saturation.ts`,
    '= predecessorsOf(labels[0])',
    '= predecessorsOf(labels[0]).slice(0, 2)',
  ),
  fault(
    'layers',
    'a ◇-loop between unequal labels',
    `${layers}/diamonds.ts`,
    'x.formulas.equals(y.formulas)',
    'y.formulas.isSubsetOf(x.formulas)',
  ),
  fault(
    'layers',
    'a ◇-loop through labels with a past',
    `${layers}/diamonds.ts`,
    'return end < 0 ? path : path.slice(0, end);',
    'return path;',
  ),
  fault(
    'layers',
    'a leaf loop to a label of any colour',
    `${layers}/repetition.ts`,
    'was?.colour === colour &&',
    'was !== undefined &&',
  ),
  fault(
    'layers',
    'a triangle loop from any future of x',
    `${layers}/repetition.ts`,
    'this.G.bySlot[label.slot]?.colour === colour && this.#pastsOf(label).includes(x) && ',
    '',
  ),
  fault(
    'layers',
    'a loop round the suricata',
    `${layers}/repetition.ts`,
    'return !(sees(first, suricata) && sees(suricata, last));',
    'return true;',
  ),
  fault(
    'layers',
    'a ⊃-loop without the embedding',
    `${layers}/repetition.ts`,
    'if (comparison.treesEmbed()) return',
    'return',
  ),
  fault(
    'layers',
    'a □-loop from any earlier label',
    `${layers}/repetition.ts`,
    ' && this.#pastsOf(label).includes(this.H.suricata.label),',
    ',',
  ),
  fault(
    'layers',
    "shrink lets a stand-in's pasts repeat",
    `${layers}/shrink.ts`,
    "isIsomorphism(images, sibling) ? 'copy' : 'stand-in'",
    "'copy'",
  ),
  fault(
    'layers',
    'simulation without S1',
    `${layers}/simulation.ts`,
    'for (let cluster = clusters - 1; cluster >= 0; cluster--) {',
    'for (let cluster = -1; cluster >= 0; cluster--) {',
  ),
  fault(
    'bounded',
    'boxes ignore ≤',
    `${bounded}/enumerate.ts`,
    'acrossSuccessors(own, a, -1, batch);\n        keepWhereTrueAbove(own, batch);',
    'acrossSuccessors(own, a, -1, batch);',
  ),
  fault(
    'bounded',
    'frames rooted by R alone',
    `${bounded}/frames.ts`,
    'image(le, reached) | image(r, reached)',
    'image(r, reached)',
  ),
  fault(
    'kernel',
    'backward confluence unchecked',
    'src/kernel/countermodel.ts',
    '  checkBackwardConfluence(le, r);\n',
    '',
  ),
  fault(
    'kernel',
    'forward confluence unchecked',
    'src/kernel/countermodel.ts',
    '  checkForwardConfluence(ge, r);\n',
    '',
  ),
  fault(
    'kernel',
    'monotonicity unchecked',
    'src/kernel/countermodel.ts',
    'if (y >= 0) reject(`the valuation',
    'if (false) reject(`the valuation',
  ),
  fault(
    'kernel',
    'reflexivity allowed in IK4',
    'src/kernel/lemma-proof.ts',
    'R_IN[this.logic].isReflexive && is(-target)',
    'is(-target)',
  ),
  fault(
    'kernel',
    'a disjunction read as a conjunction',
    'src/kernel/lemma-proof.ts',
    'is(a, b) || (a === b && is(a))',
    'is(a, b) || is(a)',
  ),
  fault(
    'kernel',
    'the last clause unchecked',
    'src/kernel/lemma-proof.ts',
    "reject('the last clause is not the formula');",
    ';',
  ),
  fault(
    'kernel',
    'an empty proof accepted',
    'src/kernel/lemma-proof.ts',
    'const last = clauses.at(-1);',
    'const last = clauses.at(-1); if (last === undefined) return;',
  ),
  fault(
    'kernel',
    'terms may use later variables',
    'src/kernel/lemma-terms.ts',
    '!literals.every((literal) => isLiteral(literal, variable - 1))',
    'false',
  ),
  fault('kernel', 'open branches unchecked', 'src/kernel/labelled-proof.ts', "reject('a branch is left open');", ';'),
];

const kruskal = 'src/engines/kruskal';

/** Each leaves the verdicts right, and loses the termination proof. With what the audit says of it. */
export const LOST_INVARIANTS = [
  [
    fault(
      'kruskal',
      'solving before reuse',
      `${kruskal}/query.ts`,
      'world >= 0; world--',
      'world >= 0 && nodes.length > 8; world--',
    ),
    'step 1: a query made two worlds of one type',
  ],
  [
    fault(
      'kruskal',
      'a forward wish that wants its parent',
      `${kruskal}/wishes.ts`,
      "else carriers[parent].want('next', carrier);",
      "else { carriers[parent].want('next', carrier); if (parent !== suricata) carrier.want('prev', carriers[parent]); }",
    ),
    'step 2: a wish that is wanted forwards looks backwards',
  ],
  [
    fault(
      'kruskal',
      'a forward wish that assumes prev',
      `${kruskal}/wishes.ts`,
      "isOnTheWay[at] || direction === 'next'",
      'true',
    ),
    'step 2: a wish that is wanted forwards looks backwards',
  ],
  [
    fault(
      'kruskal',
      'guards assumed where they do not occur',
      `${kruskal}/kruskal-search.ts`,
      'hasPattern(guard, cluster)',
      'hasPattern(guard, 0)',
    ),
    'step 3: K does not occur at x',
  ],
  [
    fault(
      'kruskal',
      'stopping at existing guards',
      `${kruskal}/stock.ts`,
      'for (const pattern of patterns) for',
      'for (const pattern of patterns) if (!this.guards.some(({ variable }) => variable === pattern.variable)) for',
    ),
    'step 4: a pattern of K is no guard',
  ],
  [
    fault(
      'kruskal',
      'edges that ignore the guards for prev',
      `${kruskal}/worlds.ts`,
      'this.#obligesAt[direction], world, this.#hasAt[direction], bits)',
      "this.#obligesAt[direction], world, this.#hasAt[direction], direction === 'prev' ? 0 : bits)",
    ),
    "step 4: a lemma's K occurs in a later layer",
  ],
];

/** Not for the fuzzer, which it cannot mislead, but for the benchmark gate: the lemma search never reuses a world. */
export const LOST_PRUNING = fault(
  'lemmas',
  'no reuse of distant worlds',
  `${lemmas}/birelational/wanted.ts`,
  'world = nodes.length; world > 0;',
  'world = nodes.length; world > 0 && nodes.length > 200;',
);

const DECIDE = 'export function lemmaSearch(options: LemmaOptions = {}): Search {\n  return (problem, context) =>';
const misbehaving = (name, code) =>
  fault(
    'lemmas',
    name,
    `${lemmas}/lemma-search.ts`,
    DECIDE,
    `${DECIDE} JSON.stringify(problem.formula).includes('"dia"') && problem.formula.size % 5 === 2 ? (() => { ${code} })() :`,
  );

/** Engines that go wrong on about one formula in five, the smallest being <>false. */
export const MISBEHAVING = {
  hang: misbehaving('hang', 'for (;;);'),
  crash: misbehaving('crash', "throw new TypeError('planted');"),
  abort: misbehaving('abort', 'process.abort();'),
  segfault: misbehaving('segfault', "process.kill(process.pid, 'SIGSEGV'); for (;;);"),
  /** One allocation that no limit on a thread contains. */
  fatal: misbehaving('fatal', "'x'.repeat(5e8).split('');"),
  heap: misbehaving('heap', 'for (const hoard = []; ; ) hoard.push(new Array(1e6).fill(0.5));'),
  buffers: misbehaving('buffers', 'for (const hoard = []; ; ) hoard.push(new Uint8Array(1e7).fill(1));'),
};
