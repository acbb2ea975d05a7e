/**
 * The shape of a law is the pieces that it repeats, whatever their formulas and whatever stands between them. The law
 * r C s (D t)ⁿ⁻² D has the shape (C s)ⁿ. It is read off the last layers of a walk, which costs far less than fitting the law.
 */
import type { ClusterRecord, WalkRecord } from '../engines/layers/index.js';
import { Tally } from '../support/tally.js';
import { contentKey, hasCycle, letterNames, wordOf } from './layer-words.js';
import { BRACKETS, isBalanced, piecesBetween } from './pumping.js';

const LONGEST_PERIOD = 8;
/** A piece that grows in more places than these gives no further shape. */
const MOST_PLACES = 3;

type Word = readonly string[];

/** Gives nothing unless each of the last layers is the one a period before it, with one more copy of some pieces. */
export function shapeOf(walked: WalkRecord): string | undefined {
  const { layers, logic } = walked.sequent(-3 * LONGEST_PERIOD);
  const cycles = new Set<string>();
  const letterFor = (cluster: ClusterRecord): string => {
    const key = contentKey(cluster);
    if (hasCycle(cluster, logic)) cycles.add(key);
    return key;
  };
  const words: Word[] = [];
  const wordBelowTop = (depth: number): Word => {
    words[depth] ??= wordOf(layers[layers.length - 1 - depth], letterFor);
    return words[depth];
  };
  for (let period = 1; period <= layers.length / 3; period++) {
    const repeated = repeatedOver(period, wordBelowTop);
    if (repeated === undefined) continue;
    const shapes = repeated.map((pieces) => shapeText(pieces.map((piece) => plainest(primitiveRoot(piece), cycles))));
    // The suricata may part a run of copies in some layers, so the plainest layer counts.
    return shapes.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))[0];
  }
  return undefined;
}

/** For each layer of the last two periods, the pieces that it has once more. One period could be a coincidence. */
function repeatedOver(period: number, wordBelowTop: (depth: number) => Word): Word[][] | undefined {
  const repeated: Word[][] = [];
  for (let depth = 0; depth < 2 * period; depth++) {
    const pieces = piecesBetween(wordBelowTop(depth + period), wordBelowTop(depth)) ?? [];
    const gained = pieces.filter(({ times }) => times !== undefined).map(({ word }) => word);
    if (gained.length === 0) return undefined;
    repeated.push(gained);
  }
  return repeated;
}

/** The shortest word of which this one is a power. */
function primitiveRoot(word: Word): Word {
  const isPeriod = (length: number): boolean =>
    word.every((letter, at) => letter === word[(at + length) % word.length]);
  return word.slice(0, 1 + word.findIndex((_, at) => isPeriod(at + 1)));
}

/** One spelling for all rotations and renamings of a piece. It starts outside its side branches, where it can. */
function plainest(piece: Word, cycles: ReadonlySet<string>): string {
  const rotations = piece.map((_, at) => [...piece.slice(at), ...piece.slice(0, at)]);
  const whole = rotations.filter((rotation) => rotation[0] !== BRACKETS.open && isBalanced(rotation));
  const spellings = (whole.length > 0 ? whole : rotations).map((rotation) => {
    const names = letterNames(rotation, (letter) => cycles.has(letter));
    return rotation.map((letter) => names.get(letter) ?? letter).join(' ');
  });
  return spellings.sort()[0].replaceAll('[ ', '[').replaceAll(' ]', ']');
}

function shapeText(pieces: readonly string[]): string {
  const places = new Tally();
  for (const piece of pieces.toSorted()) places.add(piece);
  const texts = [...places].map(([piece, count]) => {
    const power = `${piece.includes(' ') ? `(${piece})` : piece}ⁿ`;
    return count === 1 ? power : `${power} in ${count < MOST_PLACES ? count : `${MOST_PLACES} or more`} places`;
  });
  return texts.join(' and ');
}
