// Retakes the README's screenshot.
import { join } from 'node:path';
import { address } from '../check/playground/written.js';
import { launchChromium } from '../chromium.js';
import { root } from '../scratch.js';

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 760, height: 1300 }, deviceScaleFactor: 1.5 });
await page.goto(`${address}#${new URLSearchParams({ formula: '◇□a ⊃ □◇a' })}`);
await page.locator('.picture svg').waitFor();
await page.locator('#frontier').getByText('invalid in 6 of 15').waitFor();
await page.getByRole('button', { name: '□a', exact: true }).hover();
await page.getByText('□a is forced at').waitFor();
await page.locator('main').screenshot({ path: join(root, 'docs', 'images', 'playground.png') });
await browser.close();
