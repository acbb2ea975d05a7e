/**
 * Formulas for rules that close a loop because a stretch of the search can be replayed, as examples/acceleration.mjs does.
 * Each is invalid by construction: its premises hold at the root of a small model, in which a loop lies next to worlds
 * that lie on none. A cluster that takes in too much has no place in that model.
 */
import { box, conjunction, FALSE, type Formula, imp } from '../src/formula/formula.js';
import { STRONGEST_LOGIC } from '../src/formula/logic.js';
import type { Generator } from './generator.js';
import { atomNames, atomNumber } from './random.js';
import { type Schema, schemas } from './schema.js';
import { forcing, matrix, repair } from './small-model.js';

interface Aim {
  /** Pairs of worlds, each written as two digits. World 0 is the root. */
  readonly r: string;
  readonly le: string;
  /** One premise is drawn from each of these lists, and the rest from `premises`. */
  readonly leading: readonly (readonly Schema[])[];
  readonly premises: readonly Schema[];
  readonly symbolsAnAtom: number;
}

// P and Q stand for atoms, E for the atom of the conclusion, and X and Y for small formulas.
const SMALL = schemas('P', 'P', 'true', '<>true', '<>P', '[]P', '[]E', '<>(P & <>Q)', 'P & <>Q');
// Where E is an output, these leave one premise open, and so dictate the next lift.
const STEPS = schemas('[]((<>true -> E) -> E)', '[]((<>P -> E) -> E)', '[]((<>(P & <>Q) -> E) -> E)');
const DEAD_ENDS = schemas('[]((X -> <>E | <><>Y) -> E)', '[]((P -> <>E | <>(P & <>(Q & <>P))) -> E)');
const STEERING = [...STEPS, ...DEAD_ENDS, ...schemas('[]((X -> E) -> []E)', '[]([]E -> E)', '[]([](X -> E) -> E)')];
/** Each of these forbids some cluster. */
const BOUNDS = schemas('[]~(P & <>P)', '[]~(P & <>(Q & <>P))', '[](P -> []Q)', '[](P & <>Q -> []E)');
const CLUSTERS = schemas('[]<>true', '[]<>P', '[]<><>P');
const CLUSTER_LIFTS = schemas('[]~~P', '[]~~[]P', '[](([]E -> E) -> []E)', '[]((P -> E) -> []E)');
const BOX_LIFTS = schemas('[]([]P -> Q)', '[]([](E & E) -> []E)');
/** Both kinds of lift first arise in a cluster, so that they can take turns there. */
const LIFTS_IN_CLUSTER = schemas('[]<>(~~P & ~[]false)', '[]<>(~~[]P & ~[]false)', '[]<>(~~P & ~[]Q)');
const FORKS = schemas('[](P -> <>P & <>Q)', '[](P -> <>X & <>Y)', '[](P -> <><>Q & <>[]P)');
const GROWTH = schemas('[]~~P', '[]~~<>P', '[]~~<>(P & <>Q)');
const CONCLUSIONS = schemas('[]E', '[]<>E');

const TRIES = 12;
/** The share of the worlds at which an atom is made true, before it spreads along ≤. */
const DENSITY = 0.3;

function aimedAt({ r, le, leading, premises, symbolsAnAtom }: Aim): Generator {
  const worlds = 1 + Math.max(...[...r.replaceAll(' ', '')].map(Number));
  const relation = (pairs: string): boolean[][] => matrix(worlds, (x, y) => pairs.includes(`${x}${y}`));
  return (random, { size, logic = STRONGEST_LOGIC }) => {
    const atoms = 2 + Math.floor(size / symbolsAnAtom);
    const truths = (): boolean[] => Array.from({ length: worlds }, (_, world) => world > 0 && random.chance(DENSITY));
    const valuation = new Map(atomNames(atoms).map((name) => [name, truths()]));
    const model = { r: relation(r), le: relation(le), valuation };
    repair(model, logic);
    const holds = (formula: Formula): boolean => forcing(model, formula)[0];
    const draw = (choices: readonly Schema[]): Formula =>
      random
        .pick(choices)
        .instance((name) => ('XY'.includes(name) ? draw(SMALL) : atomNumber(name === 'E' ? 0 : random.below(atoms))));
    const stated: Formula[] = [];
    const state = (choices: readonly Schema[]): void => {
      for (let tries = 0; tries < TRIES; tries++) {
        const premise = draw(choices);
        if (!holds(premise)) continue;
        stated.push(premise);
        return;
      }
    };
    for (const choices of leading) state(choices);
    for (let tries = 0; tries < size && conjunction(stated).size < size - 6; tries++) state(premises);
    const conclusion = draw(CONCLUSIONS);
    return { formula: imp(conjunction(stated), holds(conclusion) ? box(FALSE) : conclusion), expected: 'invalid' };
  };
}

/** Above one loop lie two, with a world between them, and a side branch that only the first of them sees. */
export const sideBranch = aimedAt({
  r: '05 55 61 11 12 23 33 14 44',
  le: '06 51 12 23 43',
  leading: [LIFTS_IN_CLUSTER],
  premises: [...CLUSTER_LIFTS, ...BOX_LIFTS, ...BOUNDS, ...BOUNDS],
  symbolsAnAtom: 30,
});

/** After a loop comes a short path, each world of which lies below the one before. So the suricata can move on for ever. */
export const drift = aimedAt({
  r: '01 11 12 23',
  le: '32 21',
  leading: [STEPS, DEAD_ENDS],
  premises: [...STEERING, ...BOUNDS],
  symbolsAnAtom: 30,
});

/** After a loop come two such paths, and each can go on as the other. */
export const twoLoops = aimedAt({
  r: '01 11 12 23 14 45',
  le: '32 21 54 41 34 52',
  leading: [FORKS, GROWTH, GROWTH],
  premises: [...FORKS, ...STEERING, ...BOUNDS],
  symbolsAnAtom: 10,
});

/** Many lifts have the output ⊥, so that many seeds lie between two that are alike. */
export const farSeeds = aimedAt({
  r: '01 11 12 23',
  le: '32 21',
  leading: [CLUSTERS],
  premises: schemas('[]~~P', '[]~~P', '[]~~[]P', '[]~~<>P', '[](P -> ~~Q)'),
  symbolsAnAtom: 6,
});
