import { join } from 'node:path';
import { expect, test } from 'vitest';
import { knownWith } from '../../src/judge/own-known.js';
import { birel, projectRoot } from '../support/cli.js';
import { folderWith } from '../support/files.js';

const table = (text) => join(folderWith({ 'mine.csv': text }), 'mine.csv');

async function added(...paths) {
  const [shipped, { walks, families }] = await Promise.all([[], paths].map((each) => knownWith(each, () => {})));
  return [...walks.slice(shipped.walks.length), ...families.slice(shipped.families.length)];
}

test('a row with an order is a walk, and any other a witness, in both logics if it names none', async () => {
  const file = table('name;logic;formula;lift;family;members\nw;IK4;¬□b;widest;;\nf;is4;b;;{□}b;0 2\none;;c;;;\n');
  expect(await added(file)).toMatchObject([
    { name: 'w', logic: 'ik4', formula: '~[]b', branch: 'left', lift: 'widest' },
    { name: 'f', logic: 'is4', members: ['b', '[][]b'] },
    { name: 'one', logic: 'is4', members: ['c'] },
    { name: 'one', logic: 'ik4', members: ['c'] },
  ]);
});

test('what ships is not tried twice, and a stored run gives its findings', async () => {
  expect(await added(...['walks', 'witnesses'].map((name) => join(projectRoot, `corpus/${name}.csv`)))).toEqual([]);
  expect(await added(join(projectRoot, 'test/samples/v1/hunt'))).toMatchObject([
    { name: expect.stringMatching(/^suspect-/), lift: expect.any(String) },
  ]);
});

test.each([
  ['logic,formula\nis4,a\nik,a\n', 'mine.csv:3: judge supports only IS4 and IK4'],
  ['branch,formula\nup,a\n', 'mine.csv:2: the branch order "up"'],
  ['family,formula\n{[]}a,a\n', 'mine.csv:2: a family needs `members`'],
  ['family,members,formula\n{[]}(a,1,a\n', 'mine.csv:2: '],
])('the table %j is refused', async (text, message) => {
  await expect(added(table(text))).rejects.toThrow(message);
});

test('a run does not replace what it is to remember', () => {
  const out = folderWith({});
  expect(birel(['judge', '--known', out, '--out', out, '--overwrite'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('this run would replace it'),
  });
});
