/** The Walk view. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { birel } from '../../scratch.js';
import { button, download, glance, look, open, page, status } from './tab.js';

const widths = (list) => page.locator(`#walk[aria-busy=false] [aria-label="Widths: ${list}"]`).waitFor();

export async function walks() {
  await open({ view: 'walk' });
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
  await button('Counterexample in IK4').click();
  await page.locator('#command').getByText('--logic ik4').waitFor();
  await widths('1 1 3 5 7 9');
  assert.match(await page.locator('#command').innerText(), /\[\]<>~~\[\]a.*--logic ik4/);
  await look('growing-ik4');
  await button('Counterexample in IS4').click();
  await widths('1 3 6 9 12 15');
  assert.match(await page.locator('#command').innerText(), /\[\]<><>~~\[\]a/);
  await button('Play').click();
  await page.locator('[aria-label^="Widths: 1 3 6 9 12 15 18 21"]').waitFor();
  await button('Pause').click();
  await look('growing');
  assert.match(readFileSync(await download('TikZ'), 'utf8'), /tikzpicture/);
}

export async function labels() {
  await open({ view: 'walk' });
  await button('Counterexample in IS4').click();
  await widths('1 3 6 9 12 15');
  for (let step = 0; step < 4; step++) await button('Step').click();
  await widths('1 3 6 9 12 15 18 21 24 27');
  const seen = () =>
    page.evaluate(() => {
      const isSeen = ({ left, right, top, bottom }) =>
        left >= 0 && right <= innerWidth && top >= 0 && bottom <= innerHeight;
      const stage = [...document.querySelectorAll('.stage fieldset, .picture .node')];
      return stage.every((element) => isSeen(element.getBoundingClientRect()));
    });
  assert.ok(await seen(), 'Step and all labels are in the window');
  await page.getByLabel('shrink rule').scrollIntoViewIfNeeded();
  assert.ok(await seen(), 'and still are beside the rules');
  const chosen = page.locator('#chosen');
  await page.locator('#at112').click();
  await chosen.getByText('◇◇¬¬□a•', { exact: true }).waitFor();
  await page.reload();
  await chosen.getByText('◇◇¬¬□a•', { exact: true }).waitFor();
  await look('label');
  await chosen.getByRole('button', { name: 'Lift ¬□a° at 112' }).click();
  await page.locator('#walk[aria-busy=false]').getByText('Lifting ¬□a at 112').waitFor();
  // The list of labels has the focus now.
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await chosen.getByRole('button', { name: /^Lift/ }).press('Enter');
  await page.getByRole('heading', { name: 'Layer 11,' }).waitFor();
  await page.locator('#at112').tap();
  await button('Return to layer 9, to lift there').click();
  await widths('1 3 6 9 12 15 18 21 24 27');
}

export async function undoing() {
  await open({ view: 'walk' });
  await button("Kurucz's walk").click();
  const isWhole = () => widths('1 1 3 5 7 7');
  for (const takeBack of [() => button('Undo').click(), () => page.goBack()]) {
    await isWhole();
    await button('Restart').click();
    await widths('1');
    await takeBack();
  }
  await isWhole();
  const branch = page.getByLabel('branch order');
  for (const takeBack of [() => button('Undo').click(), () => branch.selectOption('late')]) {
    await branch.selectOption('right');
    await page.getByRole('note').getByText('only 2 of your 5 lifts').waitFor();
    await glance('unmade');
    await takeBack();
    await isWhole();
  }
}

export async function layerLimit() {
  const formula = '[]<>~~[]a -> []a';
  const { liftedAt } = JSON.parse(birel(['walk', formula, '--logic', 'ik4', '--layers', '61', '--json']));
  await open({ view: 'walk', formula, logic: 'ik4', lifts: liftedAt.join(), drawn: '1' });
  await page
    .locator('.ending')
    .getByText(/has not ended.*limit of this page.*61 layers/)
    .waitFor();
}

export async function words() {
  await open({ view: 'walk' });
  for (const [word, meaning] of Object.entries({ suricata: 'gives its output to', seeds: 'before saturation' })) {
    await button(word).first().tap();
    await page.locator('.meaning').getByText(meaning).waitFor();
  }
  assert.match(await page.getByRole('link', { name: 'the paper' }).getAttribute('href'), /arxiv.*2609\.24922/);
  await button("Kurucz's walk").click();
  await page.locator('#shows').getByText('ends in layer 11').waitFor();
  for (let step = 0; step < 6; step++) await button('Step').click();
  await page.locator('.ending').getByText('layer 11 is simulated by layer 9').waitFor();
}

export async function unsoundShrink() {
  await open({ view: 'walk' });
  for (const [logic, layer] of Object.entries({ IS4: 9, IK4: 4 })) {
    await button(`Printed shrink in ${logic}`).click();
    const told = `closes every other branch too, and yet the formula is invalid in ${logic}, by a checked countermodel of 3`;
    await page.locator('#closure').getByText(told).waitFor();
    assert.doesNotMatch(await page.locator('main').innerText(), /\bvalid\b/);
    const [, formula, flags] = /^birel walk '(.*)' (.*)$/.exec(await page.locator('#command').innerText());
    assert.ok(
      birel(['walk', formula, ...flags.split(' ')]).includes(`closed in ${logic}: every saturation of layer ${layer}`),
    );
    await page
      .locator('#merge')
      .getByText(logic === 'IS4' ? 'merges 23 into 21' : 'merges 9 into 8')
      .waitFor();
    await page.locator('#merge svg').getByText('before shrink fires').waitFor();
    await look(`shrink-${logic}`);
    await button('See the countermodel').click();
    await status('invalid');
    await page.goBack();
    await page.locator('#closure').getByText(told).waitFor();
    await page.getByLabel('shrink rule').selectOption('repaired');
    await page.locator('#walk[aria-busy=false]').waitFor();
    assert.equal(await page.locator('#closure, #merge').count(), 0);
  }
  // Here the closure is sound.
  await open({ view: 'walk', formula: 'a -> a', shrink: 'as-printed', lifts: '0' });
  await page.locator('#closure').getByText('A walk gives no verdict, but the formula is valid').waitFor();
}
