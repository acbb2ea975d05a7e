// Retakes the README's picture of a report.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../chromium.js';
import { birel, root, scratch } from '../scratch.js';

// Starting from a known counterexample spares the search.
writeFileSync(join(scratch, 'start.txt'), '~[]<><>~~[]a\n');
birel(['hunt', '--file', 'start.txt', '--count', '1', '--workers', '1', '--out', 'hunt'], { statuses: [1] });

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 960, height: 1240 } });
await page.goto(pathToFileURL(join(scratch, 'hunt', 'report.html')).href);
await page.screenshot({ path: join(root, 'docs', 'images', 'report.png') });
await browser.close();
