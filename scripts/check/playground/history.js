/** Back and Forward. */
import assert from 'node:assert/strict';
import { button, open, page, status } from './tab.js';

const holds = (text) => page.waitForFunction((wanted) => document.getElementById('formula').value === wanted, text);

export async function backAndForward() {
  await open({ formula: '' });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.locator('#formula').pressSequentially('[]p -> <>p & q');
  await button('k5').click();
  await button('k5').click();
  await status('valid');
  assert.equal(await entries(), before + 2);
  await page.goBack();
  await holds('[]p -> <>p & q');
  await status('invalid');
  await page.goForward();
  await holds('◇⊥ ⊃ ⊥');
  await button('Walk').click();
  await button('Counterexample in IK4').click();
  await button('Play').click();
  await page.goBack();
  await holds('◇⊥ ⊃ ⊥');
  await page.getByRole('heading', { name: 'Layer 0,' }).waitFor();
  await button('Play').waitFor();
}

export async function formulaAfterFormula() {
  await open({ formula: '' });
  const field = page.locator('#formula');
  await field.pressSequentially('p -> p');
  await field.selectText();
  await page.keyboard.type('q | ~q');
  await page.goBack();
  await holds('p -> p');
}
