// Uses the playground in Chromium, from a file and offline. With a folder as its argument, it saves screenshots there.
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { launchChromium } from './chromium.js';
import { birel, root, scratch } from './scratch.js';

const [screenshots] = process.argv.slice(2);
const MARKUP = '<img src=x onerror=alert(1)></script><b id=injected>';

assert.match(birel(['playground']), /birel-playground\.html/);
const file = join(scratch, 'birel-playground.html');
assert.ok(statSync(file).size < 4e6, 'the page is under 4 MB');
const address = pathToFileURL(file).href;

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 900, height: 900 }, offline: true });
const complaints = [];
page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
for (const event of ['console', 'pageerror', 'dialog'])
  page.on(event, (what) => complaints.push(`${event}: ${what.text?.() ?? what}`));

const button = (name) => page.getByRole('button', { name, exact: true });
const status = (word) =>
  page
    .getByRole('status')
    .filter({ hasText: new RegExp(`^${word}$`) })
    .waitFor();
const widths = (list) => page.locator(`#walk[aria-busy=false] [aria-label="Widths: ${list}"]`).waitFor();

async function open(link) {
  await page.goto('about:blank');
  await page.goto(typeof link === 'string' ? link : `${address}#${new URLSearchParams(link)}`);
}

/** Each state must fit a narrow window. */
async function look(name) {
  if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}.png`), fullPage: true });
  await page.setViewportSize({ width: 400, height: 800 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits 400 px`);
  if (screenshots) {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.screenshot({ path: resolve(screenshots, `${name}-narrow.png`), fullPage: true });
    await page.emulateMedia({ colorScheme: 'light' });
  }
  await page.setViewportSize({ width: 900, height: 900 });
}

async function download(name) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
  return saved.path();
}

async function countermodels() {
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
  await open(page.url());
  await page.locator('#holds').getByText('1 forces').waitFor();
  return firstAnswerMs;
}

async function proofsAndErrors() {
  await button('k3').click();
  await status('valid');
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

async function cube() {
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

async function namedFormulas() {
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

async function walks() {
  await button('Walk').click();
  await button("Kurucz's walk").click();
  await widths('1 1 3 5 7 7');
  await button('Restart').click();
  for (const [made, label] of [0, 1, 2, 7, 10].entries()) {
    await widths([1, 1, 3, 5, 7].slice(0, made + 1).join(' '));
    await page
      .getByRole('button', { name: new RegExp(`^Lift .* at ${label}$`) })
      .first()
      .click();
  }
  await widths('1 1 3 5 7 7');
  await page.getByText('The leaf loop fires on the pair x′ = 18, y = 20').waitFor();
  await look('walk');
  await page.getByLabel('leaf', { exact: true }).uncheck();
  await widths('1 1 3 5 7 9');
  assert.match(await page.locator('#command').innerText(), /--branch late --lift 0,1,2,7,10 --without leaf/);
  await open(page.url());
  await widths('1 1 3 5 7 9');
  await button('Undo').click();
  await widths('1 1 3 5 7');
  await button('Another, in IK4').click();
  await widths('1 2 4 6 8 10');
  assert.match(await page.locator('#command').innerText(), /\[\]~~\[\]a.*--logic ik4/);
  await look('growing-ik4');
  await button('A walk that grows for ever').click();
  await widths('1 5 6 9 12 15');
  assert.match(await page.locator('#command').innerText(), /\[\]~~\[\]c/);
  await button('Play').click();
  await page.locator('[aria-label^="Widths: 1 5 6 9 12 15 18 21"]').waitFor();
  await button('Pause').click();
  await look('growing');
  assert.match(readFileSync(await download('TikZ'), 'utf8'), /tikzpicture/);
}

async function hardLinks() {
  await open({ formula: birel(['generate', '--generator', 'pigeonhole', '--size', '13']).trim() });
  // By then the search has been through CaDiCaL too.
  await page
    .getByText(/^\d+,\d{3},\d{3} steps in [2-9] s$/)
    .or(page.getByText(/steps in \d\d s/))
    .waitFor();
  await look('searching');
  await button('Stop').click();
  await status('stopped');
  await button('t').click();
  await status('valid');
  await open({ formula: `${'~'.repeat(300_000)}a`, view: 'walk', lifts: '1,'.repeat(5000) });
  await page.getByRole('alert').getByText('at most 20,000 characters').waitFor();
  await open({ formula: `${'~'.repeat(2000)}a` });
  await status('invalid');
  await open({ formula: `${'~'.repeat(6000)}a` });
  await download('Rocq');
  await page.getByRole('alert').getByText('coqc may overflow its stack').waitFor();
}

async function markup() {
  const name = `atom${JSON.stringify(MARKUP)}`;
  for (const link of [
    { formula: `${name} | ~${name}` },
    { formula: `~~${name}`, view: 'walk', lifts: '0' },
    { formula: MARKUP, logic: MARKUP, world: MARKUP },
  ]) {
    await open(link);
    await page.locator(link.formula === MARKUP ? '[role=alert]' : '.picture svg').waitFor();
    assert.equal(await page.locator('img, #injected').count(), 0);
    assert.ok((await page.locator('main').innerText()).includes('<img src=x'));
  }
}

async function licences() {
  await open({ formula: 'a -> a' });
  await status('valid');
  await page.getByText('Licences', { exact: true }).click();
  await page.getByText('Expat', { exact: true }).click();
  await page.getByText('Thai Open Source Software Center').waitFor();
  await look('licences');
}

try {
  const firstAnswerMs = await countermodels();
  await proofsAndErrors();
  await cube();
  const rows = await namedFormulas();
  await walks();
  await hardLinks();
  await markup();
  await licences();
  assert.deepEqual(complaints, []);
  const megabytes = (statSync(file).size / 1e6).toFixed(1);
  console.log(
    `Playground: ${megabytes} MB, a first answer after ${Math.round(firstAnswerMs)} ms, and ${rows} named formulas right.`,
  );
} catch (error) {
  console.error(complaints);
  throw error;
} finally {
  await browser.close();
}
