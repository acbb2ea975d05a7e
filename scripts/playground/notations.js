/** Notations, and the warnings about what may be misread. */
import assert from 'node:assert/strict';
import { root, run } from '../scratch.js';
import { button, look, open, page, status } from './tab.js';

export async function notations() {
  const offer = page.getByRole('button', { name: /^Read with/ });
  await open({ formula: '#p -> p' });
  await page.getByRole('alert').waitFor();
  await look('ambiguous');
  await button('Read with box=#').click();
  await status('valid');
  assert.equal(new URLSearchParams(new URL(page.url()).hash.slice(1)).get('notation'), 'box=#');
  await page.goBack();
  await offer.waitFor();

  await open({ formula: 'Lp -> p % q -> q' });
  await page.locator('.warning').getByText('"% q -> q" is taken for a comment').waitFor();
  await look('warning');
  for (const formula of ['[]T', 'Lp -> p', 'A -> AvB', 'bot -> a']) {
    await open({ formula });
    await status('invalid');
    await offer.click();
    await status('valid');
    assert.equal(await page.locator('.warning').count(), 0, formula);
  }
  await page.locator('#notation').fill('square=#');
  await page.locator('#notation[aria-invalid=true]').waitFor();
  await page.getByRole('alert').getByText('"square" is none of').waitFor();

  await open({ view: 'walk', formula: "-#p' -> !p'", notation: 'box=#,dia=!', lifts: '0' });
  await page.locator('.parsed').getByText("¬□p' ⊃ ◇p'").waitFor();
  const command = await page.locator('#command').innerText();
  assert.match(command, /--notation 'box=#,dia=!'/);
  const pasted = `birel() { "$NODE" "$ROOT/dist/birel.cjs" "$@"; }; ${command}`;
  assert.ok(run('sh', ['-c', pasted], { env: { NODE: process.execPath, ROOT: root } }).startsWith("~[]p' -> <>p'"));
}
