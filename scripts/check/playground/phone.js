/** What only a small screen and a finger show. */
import assert from 'node:assert/strict';
import { button, glance, open, PHONE, page, status, WIDE } from './tab.js';

/** Whether all of it lies in the window, and in the box that scrolls it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const outer = (element.closest('section') ?? document.body).getBoundingClientRect();
    return left >= outer.left - 1 && right <= outer.right + 1 && top >= 0 && bottom <= innerHeight;
  });

export async function phone() {
  await page.setViewportSize(PHONE);
  await open({ formula: '[](a | b) -> []a | <>b' });
  await status('invalid');
  assert.ok(await isInSight(page.locator('#verdict')), 'the verdict is on the first screen');
  await glance('phone-verdict');
  await page.locator('#at1').waitFor();
  await button('a').first().tap();
  await page.getByText('a is forced at 0, 1.').waitFor();
  const place = () => page.locator('.frame').evaluate((frame) => frame.getBoundingClientRect().top + scrollY);
  const before = await place();
  await page.locator('#at1').tap();
  await page.locator('#holds').getByText('1 forces').waitFor();
  assert.equal(await place(), before, 'the picture stays under the finger');
  await glance('phone-world');

  await open({ view: 'walk', formula: '~[]<><>~~[]a' });
  for (let step = 0; step < 14; step++) await button('Step').tap();
  await page.getByRole('heading', { name: 'Layer 14,' }).waitFor();
  const newest = page.locator('.ruler').getByText('layer 14');
  await newest.waitFor();
  await page.locator('.stage').evaluate((stage) => stage.scrollIntoView());
  const label = page.locator('.picture .layer14').first();
  assert.ok((await label.locator('text').first().boundingBox()).height >= 10, 'a label is legible');
  const [number, box] = [await newest.boundingBox(), await label.boundingBox()];
  const middle = box.y + box.height / 2;
  assert.ok(number.y < middle && middle < number.y + number.height, 'a number stands beside its layer');
  assert.ok(await isInSight(newest), 'the newest layer is in sight');
  await glance('phone-walk');
  await page.locator('.scrolling').evaluate((plot) => plot.scrollIntoView({ block: 'center', inline: 'nearest' }));
  assert.ok(await isInSight(page.locator('.plot > g').last()), 'the chart shows the newest layer');
  await glance('phone-chart');
  await button("Kurucz's walk").tap();
  await page.getByRole('heading', { name: 'Layer 5,' }).waitFor();
  await page.getByLabel('branch order').evaluate((choice) => choice.scrollIntoView());
  await page.getByLabel('branch order').selectOption('right');
  const note = page.locator('#walk').getByRole('note');
  await note.waitFor();
  assert.ok(await isInSight(note), 'the lifts that a switch costs are told beside it');
  await glance('phone-unmade');
  await page.setViewportSize(WIDE);
}
