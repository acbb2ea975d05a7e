import { expect, test } from 'vitest';
import { birel } from '../support/cli.js';

const GROWING = ['walk', '~([]<>a & []<>b & []~~[]c)', '--lift', 'widest', '--layers'];
const scaleIn = ({ stdout }) => Number(/every node\/.style=\{scale=([\d.]+)/.exec(stdout)[1]);

test.each([
  ['decide a --width 5cm', '--width needs --draw tikz or latex'],
  ['decide a --draw rocq --width 5cm', '--width needs --draw tikz or latex'],
  ['walk a --draw svg --width 5cm', '--width needs --draw tikz or latex'],
  ['decide a --draw tikz --width 12', '"12" is no width'],
  ['walk a --draw-layers 0', '--draw-layers needs --draw'],
  ['walk a --draw svg --draw-layers 3', 'there is no layer 3 to draw, as the last is 0'],
])('`%s` is refused', (words, message) =>
  expect(birel(words.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) }),
);

test('a picture that is too small to read comes with a warning, whose remedies work', () => {
  const drawn = (...flags) => birel([...GROWING, '9', '--draw', 'tikz', ...flags]);
  const tiny = drawn();
  expect([tiny.status, scaleIn(tiny) < 6 / 9]).toEqual([0, true]);
  const [, width] = /too small to read; .*--draw-layers.*--width (\w+)/.exec(tiny.stderr);
  for (const mended of [drawn('--width', width), drawn('--draw-layers', '2-4')])
    expect([mended.stderr, scaleIn(mended) >= 6 / 9]).toEqual(['', true]);
});

test('the width reaches the cube and a proof', () => {
  expect(birel(['decide', 'a', '--logic', 'all', '--draw', 'tikz', '--width', '4cm']).stderr).toContain('too small');
  expect(birel(['decide', 'a -> a', '--draw', 'latex', '--width', '200pt']).stdout).toContain('max width=200pt');
});
