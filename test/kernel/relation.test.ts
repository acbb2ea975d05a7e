import { expect, test } from 'vitest';
import { Relation, WorldSet } from '../../src/kernel/relation.js';

const WORLDS = 100;
const from0 = (worlds) =>
  new Relation(
    WORLDS,
    worlds.map((world) => [0, world]),
  );
const rowOf = (...worlds) => from0(worlds).rows[0];
const members = (set) => [...Array(WORLDS).keys()].filter((world) => set.has(world));

function setOf(...worlds) {
  const set = new WorldSet(WORLDS);
  for (const world of worlds) set.add(world);
  return set;
}

test.each([[[1, 17, 33, 34]], [[34, 33, 17, 1]], [[17, 1, 33, 34]], [[1, 17, 34, 33]]])(
  'the successors %j come in rising order, and each word once',
  (worlds) => {
    expect(from0(worlds).successors[0]).toEqual([1, 17, 33, 34]);
    expect(rowOf(...worlds)).toEqual([0, 2 + 2 ** 17, 1, 2 + 4]);
  },
);

test('a world that is listed twice counts once', () => {
  expect(members(setOf(40, 40))).toEqual([40]);
  expect(rowOf(40, 40)).toEqual(rowOf(40));
});

test('a row touches only its own words', () => {
  const set = setOf(34);
  set.addRow(rowOf(0, 96));
  expect(members(set)).toEqual([0, 34, 96]);
  expect([set.meets(rowOf(1, 96)), set.meets(rowOf(1, 97))]).toEqual([true, false]);
  expect([set.missing(rowOf(0, 97)), set.missing(rowOf(0, 96))]).toEqual([97, -1]);
  set.clearAround(rowOf(0, 97));
  expect(members(set)).toEqual([34]);
});

test('neighbouring rows are one array exactly if they are equal', () => {
  const successors = [[1, 40], [1, 40], [1], [1, 40], [1, 41], [2, 41], [2, 41], []];
  const { rows } = new Relation(
    WORLDS,
    successors.flatMap((list, from) => list.map((to) => [from, to])),
  );
  expect(rows.slice(0, successors.length)).toEqual(successors.map((list) => rowOf(...list)));
  expect([rows[0] === rows[1], rows[5] === rows[6]]).toEqual([true, true]);
});

test.each([0, 1, 5, 31, 32, 33, 99])('a box and a diamond are right on chains whose edges skip %i worlds', (skip) => {
  // Every seventh world has no successor, or a second one, or one out of line.
  const odd = (world) => [[], [world, 3], [(world * 3) % WORLDS]][world % 3];
  const successors = Array.from({ length: WORLDS }, (_, world) =>
    world % 7 === 6 ? odd(world) : [(world + skip) % WORLDS],
  );
  const relation = new Relation(
    WORLDS,
    successors.flatMap((list, from) => list.map((to) => [from, to])),
  );
  const worlds = [...successors.keys()];
  for (const isIn of [(world) => (world * world) % 11 < 4, (world) => (world * world) % 11 >= 4]) {
    const set = setOf(...worlds.filter(isIn));
    expect(members(relation.always(set))).toEqual(worlds.filter((world) => successors[world].every(isIn)));
    expect(members(relation.sometimes(set))).toEqual(worlds.filter((world) => successors[world].some(isIn)));
  }
});

test('a run holds the worlds of one word whose only successors are equally far away', () => {
  const pairs = [
    [2, 12],
    [3, 13],
    [4, 0],
    [4, 1],
    [5, 15],
    [6, 7],
    [31, 32],
    [32, 33],
    [40, 41],
    [63, 64],
    [64, 65],
  ];
  expect(new Relation(WORLDS, pairs).runs).toEqual([
    { from: 2, to: 12, bits: 0b1011 },
    { from: 6, to: 7, bits: 1 | (1 << 25) },
    { from: 32, to: 33, bits: 1 | (1 << 8) | (1 << 31) },
    { from: 64, to: 65, bits: 1 },
  ]);
});
