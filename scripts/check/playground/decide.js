/** The Decide view. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { birel, root } from '../../scratch.js';
import { button, download, look, open, page, status } from './tab.js';
import { address } from './written.js';

export async function countermodels() {
  await open({ formula: '[](a | b) -> []a | <>b' });
  await status('invalid');
  const firstAnswerMs = await page.evaluate(() => performance.now());
  await page.locator('.picture svg').waitFor();
  const lit = () =>
    page
      .locator('.picture .node > path')
      .evaluateAll((paths) => paths.filter((path) => getComputedStyle(path).fill !== 'rgb(255, 255, 255)').length);
  await button('a').first().hover();
  await page.getByText('a is forced at 0, 1.').waitFor();
  assert.equal(await lit(), 2);
  await page.locator('#at1').click();
  await page.locator('#holds').getByText('1 forces').waitFor();
  await button('◇b').focus();
  await page.getByText('◇b is forced at').waitFor();
  await look('invalid');
  assert.match(birel(['check', await download('Certificate')]), /^1 accepted/);
  for (const [name, start] of Object.entries({ SVG: '<?xml', TikZ: '\\begin{tikz', LaTeX: '\\documentclass' }))
    assert.ok(readFileSync(await download(name), 'utf8').startsWith(start), name);
  assert.match(readFileSync(await download('Rocq'), 'utf8'), /Theorem verdict :\n {2}~ valid IS4 \(□\("a" ∨ "b"\) ⊃/);
  const saved = [];
  page.on('download', (file) => saved.push(file.suggestedFilename()));
  const both = page.waitForEvent('download', () => saved.length === 2);
  await page.getByRole('button', { name: /^(SVG|TikZ)$/ }).evaluateAll((buttons) => {
    for (const each of buttons) each.click();
  });
  await both;
  assert.deepEqual(saved.toSorted(), ['birel-picture.tex', 'birel.svg']);
  await open(page.url());
  await page.locator('#holds').getByText('1 forces').waitFor();
  return firstAnswerMs;
}

export async function proofsAndErrors() {
  await button('k3').click();
  await status('valid');
  await page.locator('#key').getByText('x:◇A• gives a new y').waitFor();
  await look('valid');
  const closed = page.getByText('closed', { exact: true }).first();
  await page.locator('.branch > summary').first().press('Enter');
  assert.equal(await closed.isVisible(), false);
  assert.match(birel(['check', await download('Certificate')]), /^1 accepted/);
  await page.locator('#formula').fill('□a ∧ ');
  await button('implies').press('Enter');
  await page.locator('[role=alert] mark', { hasText: '⊃' }).waitFor();
  await look('error');
}

export async function cube() {
  await open({ formula: '<>[]a -> []a', logic: 'IKT' });
  await page.locator('#frontier').getByText('the weakest is IK5').waitFor();
  await page.locator('#frontier').getByText('the strongest are IKTB and IS4').waitFor();
  await page.locator('#it[aria-pressed=true]').waitFor();
  for (const [logic, verdict] of Object.entries({ ikd45: 'valid', ikdb: 'invalid' })) {
    await button(`${logic.toUpperCase()} ${verdict}`).click();
    await page.getByText(`in ${logic.toUpperCase()}, by a checked`).waitFor();
    const certificate = await download('Certificate');
    assert.equal(JSON.parse(readFileSync(certificate, 'utf8')).logic, logic);
    assert.match(birel(['check', certificate]), /^1 accepted/);
    const claim = `  ${verdict === 'valid' ? '' : '~ '}valid ${logic.toUpperCase()} (◇□"a" ⊃ □"a").`;
    assert.ok(readFileSync(await download('Rocq'), 'utf8').includes(claim), claim);
  }
  await page.getByText('All edges of R are shown.').waitFor();
  await look('cube');
  await button('Walk').click();
  await page.getByRole('note').getByText('not for IKDB').waitFor();
  await button('Decide').click();
}

export async function namedFormulas() {
  const rows = parse(readFileSync(join(root, 'corpus', 'named.csv')), { columns: true });
  for (const { name, formula, logic, expected } of rows) {
    await page.goto(`${address}#formula=`);
    await page.getByRole('status').filter({ hasText: /^$/ }).waitFor({ state: 'attached' });
    await page.goto(`${address}#${new URLSearchParams({ formula, logic })}`);
    await status('(in)?valid');
    assert.equal(await page.getByRole('status').innerText(), expected, name);
  }
  return rows.length;
}
