/** Links that are too hard, too long, or full of markup. */
import assert from 'node:assert/strict';
import { hardFormula } from '../hard-formula.js';
import { button, download, look, open, page, status } from './tab.js';

const MARKUP = '<img src=x onerror=alert(1)></script><b id=injected>';

export async function hardLinks() {
  await open({ formula: hardFormula() });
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

export async function markup() {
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
