import { fault } from './fault.js';

const lemmas = 'src/engines/lemmas';
const theory = 'src/engines/theory';
const QUEUE = '#queueSquare(world: World, direction: Direction, lower: World): void {';

export const LEMMA_FAULTS = [
  fault(
    'lemmas',
    'no backward confluence',
    `${lemmas}/birelational/partial-model.ts`,
    QUEUE,
    `${QUEUE} if (direction === 'prev') return;`,
  ),
  fault(
    'lemmas',
    'no forward confluence',
    `${lemmas}/birelational/partial-model.ts`,
    QUEUE,
    `${QUEUE} if (direction === 'next') return;`,
  ),
  fault(
    'lemmas',
    'a non-persistent variable kept',
    `${lemmas}/birelational/conditions.ts`,
    'this.#bar(barred);',
    'this.#bar(barred); if (op === Op.Box) this.#setUpward(barred, Upward.Asked);',
  ),
  fault(
    'lemmas',
    'a dropped reason',
    `${lemmas}/birelational/learn.ts`,
    '[negated(job.literal), ...reasons]',
    '[negated(job.literal), ...reasons.slice(1)]',
  ),
  fault('lemmas', 'reflexivity in IK4', `${theory}/theory.ts`, 'if (this.frame.reflexive) this.start', 'this.start'),
  fault('lemmas', 'transitivity forgotten', `${lemmas}/bars.ts`, 'itself: transitive', 'itself: false'),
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
    'reflexive && (target === this.truth || isRepeated)',
    '(target === this.truth || isRepeated)',
  ),
  fault('solver', 'unit premises not logged', 'src/sat/analysis.ts', 'premises.push(this.#unitSteps[variable]);', ''),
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

const DECIDE = 'this.#problem = problem;';
const misbehaving = (name, code) =>
  fault(
    'lemmas',
    name,
    `${lemmas}/lemma-search.ts`,
    DECIDE,
    `${DECIDE} if (JSON.stringify(problem.formula).includes('"dia"') && problem.formula.size % 5 === 2) { ${code} }`,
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
