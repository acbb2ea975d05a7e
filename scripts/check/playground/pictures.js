/** Pictures that are larger than their frame, and pictures that cannot be drawn. */
import assert from 'node:assert/strict';
import { birel } from '../../scratch.js';
import { button, look, open, page, status } from './tab.js';
import { withoutGraphviz } from './written.js';

const frame = page.locator('.frame > section');
const width = async () => (await page.locator('.picture svg').boundingBox()).width;
const worldsInFrame = () =>
  frame.evaluate((element) => {
    const outer = element.getBoundingClientRect();
    return [...element.querySelectorAll('.node[id^=at]')]
      .map((node) => node.getBoundingClientRect())
      .filter(
        (box) =>
          box.left >= outer.left && box.right <= outer.right && box.top >= outer.top && box.bottom <= outer.bottom,
      ).length;
  });

async function pinch({ x, y }) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...offsets) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: offsets.map((offset) => ({ x: x + offset, y })) });
  await touch('touchStart', -30, 30);
  for (const offset of [50, 70, 90]) await touch('touchMove', -offset, offset);
  await touch('touchEnd');
}

export async function zooming() {
  await open({ formula: birel(['generate', '--generator', 'binary-tree', '--size', '4']).trim() });
  await frame.scrollIntoViewIfNeeded();
  assert.equal(await worldsInFrame(), 31);
  await look('large');
  await frame.hover();
  const fitted = await width();
  const middle = async () => {
    const box = await frame.boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
  const ways = {
    button: () => button('Zoom in').click(),
    key: () => frame.press('+'),
    async wheel() {
      await frame.hover();
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, -100);
      await page.keyboard.up('Control');
    },
    pinch: async () => pinch(await middle()),
  };
  for (const [name, zoom] of Object.entries(ways)) {
    await zoom();
    await page.waitForFunction(
      (least) => document.querySelector('.picture svg').getBoundingClientRect().width > least,
      fitted * 1.2,
    );
    await button('Fit').click();
    assert.equal(await width(), fitted, name);
  }
  for (const key of '+++') await frame.press(key);
  assert.ok((await worldsInFrame()) < 31);
  const top = () => frame.evaluate((element) => element.scrollTop);
  const [before, { x, y }] = [await top(), await middle()];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 40, { steps: 2 });
  await page.mouse.up();
  assert.equal(await top(), before - 40);
  await frame.press('0');
  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, -100);
  await page.waitForFunction((earlier) => scrollY < earlier, scrolled);
  assert.equal(await width(), fitted, 'the wheel alone scrolls the page');
}

export async function failedDrawings() {
  const faults = {
    throws: 'Promise.reject(new Error("planted"))',
    // As an error that nothing catches would, it ends the worker.
    crashes: 'new Promise(() => setTimeout(() => { throw new Error("planted"); }))',
  };
  for (const [name, code] of Object.entries(faults)) {
    await open(`${withoutGraphviz(name, code)}#formula=a|~a`);
    const excuse = page.locator('.excuse').getByText(/could not be drawn.*planted/);
    await excuse.waitFor();
    await status('invalid');
    await page.getByText('Why the root fails').waitFor();
    assert.equal(await page.getByRole('alert').count(), 0);
    await button('Walk').click();
    await button('Step').click();
    await page.getByRole('heading', { name: 'Layer 1,' }).waitFor();
    await excuse.waitFor();
  }
}
