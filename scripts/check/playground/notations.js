/** Notations, and the refusal of what may be misread. */
import assert from 'node:assert/strict';
import { root, run } from '../../scratch.js';
import { button, look, open, page, status } from './tab.js';

export async function notations() {
  const offers = page.getByRole('button', { name: /^Read with/ });
  await open({ formula: '#p -> p' });
  await page.getByRole('alert').waitFor();
  await look('ambiguous');
  await button('Read with box=#').click();
  await status('valid');
  assert.equal(new URLSearchParams(new URL(page.url()).hash.slice(1)).get('notation'), 'box=#');
  await page.goBack();
  await offers.first().waitFor();

  await open({ formula: 'p -> p % q -> q' });
  await page.getByRole('alert').getByText('"% q -> q" may be a comment').waitFor();
  for (const formula of ['[]T', 'Lp -> p', 'A -> AvB', 'boxp -> p']) {
    await open({ formula });
    await offers.first().waitFor();
    assert.doesNotMatch(await page.getByRole('alert').innerText(), /--/);
    await offers.first().click();
    await status('valid');
    await page.goBack();
    await button('Read with plain').click();
    await status('invalid');
  }
  await page.locator('#formula').fill('Lp -> p');
  await button('Read with box=L,dia=M').waitFor();
  await look('two-ways-out');

  await open({ formula: '#p -> p' });
  await button('Read with box=#').click();
  await page.locator('#formula').fill('#p -> #<>p & p');
  await page.locator('#formula').fill('Lp -> p');
  await button('Read with box=L,dia=M').waitFor();
  assert.equal(await page.getByRole('status').innerText(), '');
  await page.locator('#notation').fill('box=L');
  await page.locator('#formula').fill('Lq -> LLq');
  await page.locator('.parsed').getByText('□q ⊃ □□q').waitFor();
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

export async function unreadLinks() {
  await open({ formula: '[]a -> a', logic: 'gl' });
  await page.getByRole('alert').getByText('logic is "gl"').waitFor();
  await page.locator('#formula').fill('[]b -> b');
  await page.reload();
  await page.getByRole('alert').waitFor();
  assert.equal(await page.getByRole('status').innerText(), '');
  await look('unknown-logic');
  await page.locator('#ik').click();
  await status('invalid');
  await button('Walk').click();
  await page.getByRole('note').waitFor();
  assert.equal(await page.locator('#command').count(), 0);
  await button('Walk in IK4').click();
  await page.locator('#command').getByText('--logic ik4').waitFor();
  await open({ view: 'walk', formula: '~~a', shrink: 'printed' });
  await button('Go on with repaired').click();
  await page.locator('#command').waitFor();
}
