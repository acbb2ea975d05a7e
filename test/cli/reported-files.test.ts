import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, jsonLines, projectRoot } from '../support/cli.js';

function decided(names, ...flags) {
  const files = names.flatMap((name) => ['--file', join(projectRoot, 'test', 'samples', 'reported', name)]);
  const { stdout, stderr, status } = birel(['decide', '--json', ...files, ...flags]);
  expect(status).toBe(0);
  return { results: jsonLines(stdout), stderr };
}

test('pasted formulas, and a plain file with a % comment, are read', () => {
  const { results, stderr } = decided(['pasted.txt', 'percent-comment.txt']);
  expect([results.map(({ verdict }) => verdict), stderr]).toEqual([Array(12).fill('valid'), '']);
});

test("a file's logic wins, and a negation is announced", () => {
  const { results, stderr } = decided(['modal-qmf.p', 'modal-nxf.p', 'unsat.ksp', 'unsat.intohylo'], '--logic', 'ik4');
  expect(results.map(({ logic, verdict, negated }) => [logic, verdict, negated])).toEqual([
    ['ik4', 'invalid', undefined],
    ['is4', 'valid', undefined],
    ['ik4', 'valid', true],
    ['ik4', 'valid', true],
  ]);
  expect(stderr).toContain('its negation is decided');
});

test('an atom that looks like a constant gets a warning', () => {
  expect(birel(['decide', 'bot -> a']).stderr).toContain('"bot" is an atom here');
});
