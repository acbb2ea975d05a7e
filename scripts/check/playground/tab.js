/** The tab of Chromium that the checks share. With a folder as the script's argument, `look` saves screenshots there. */
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { launchChromium } from '../../chromium.js';
import { address } from './written.js';

const [screenshots] = process.argv.slice(2);
export const WIDE = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 660 };

export const browser = await launchChromium();
export const page = await browser.newPage({ viewport: WIDE, hasTouch: true, offline: true });
export const complaints = [];
page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
for (const event of ['console', 'pageerror', 'dialog'])
  page.on(event, (what) => complaints.push(`${event}: ${what.text?.() ?? what}`));

export const button = (name) => page.getByRole('button', { name, exact: true });
export const status = (word) =>
  page
    .getByRole('status')
    .filter({ hasText: new RegExp(`^${word}$`) })
    .waitFor();

export async function open(link) {
  await page.goto('about:blank');
  await page.goto(typeof link === 'string' ? link : `${address}#${new URLSearchParams(link)}`);
}

/** Each state must fit a narrow window. */
export async function look(name) {
  if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}.png`), fullPage: true });
  await page.setViewportSize(PHONE);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits 390 px`);
  if (screenshots) {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.screenshot({ path: resolve(screenshots, `${name}-narrow.png`), fullPage: true });
    await page.emulateMedia({ colorScheme: 'light' });
  }
  await page.setViewportSize(WIDE);
}

/** Only what is in the window. */
export async function glance(name) {
  if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}.png`) });
}

export async function download(name) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
  return saved.path();
}
