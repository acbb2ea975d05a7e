// Opens the reports of fuzz, hunt, census and bench, and a history, in Chromium. With a folder as its argument, it saves screenshots there.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../chromium.js';
import { birel, root, scratch } from '../scratch.js';

const [screenshots] = process.argv.slice(2);
const MARKUP = '<img src=x onerror=alert(1)></script><b id=injected>';

writeFileSync(join(scratch, 'own.csv'), `name,expected,formula\n${MARKUP},valid,a | ~a\n`);
const RUNS = {
  fuzz: {
    title: 'finding',
    words: ['--count', '300', '--sample', '0.2', '--tool', `echo valid # ${MARKUP}`],
    needs: ['.picture svg'],
  },
  hunt: {
    title: '1 endless walk',
    words: ['--without', 'leaf', '--max-findings', '1', '--seed', '2'],
    needs: ['.picture svg', 'article figure svg'],
  },
  census: {
    title: '3 formulas keep growing',
    words: ['--size', '7', '--logic', 'both', '--steps', '100000'],
    needs: ['.picture svg', 'article figure svg'],
  },
  bench: {
    title: '1 regression',
    words: ['--suite', 'corpus', '--file', 'own.csv', '--baseline', join(root, 'bench', 'baseline.json')],
    needs: [],
  },
  scaling: {
    command: 'bench',
    title: 'failure',
    words: [
      '--generator',
      'fan,binary-tree',
      '--size',
      '2-8',
      '--tool',
      'echo valid',
      '--tool',
      'echo invalid',
      '--tool-name',
      MARKUP,
      '--tool-name',
      'B',
    ],
    needs: [],
  },
  history: {
    title: 'History of 3 runs: something stepped',
    make() {
      const engines = ['lemmas', 'kruskal', 'layers'];
      for (const engine of engines)
        birel(
          [
            'bench',
            '--file',
            'own.csv',
            '--generator',
            'fan',
            '--size',
            '2-5',
            '--engine',
            engine,
            '--no-report',
            '--out',
            engine,
          ],
          { statuses: [1] },
        );
      mkdirSync(join(scratch, 'history'));
      birel(['report', ...engines, '--out', join('history', 'report.html')]);
    },
    needs: [],
  },
};

/** The share of dark pixels, as they are painted. */
async function darkShareOf(page, part = page) {
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      let dark = 0;
      for (let at = 0; at < data.length; at += 4) dark += Number(data[at] + data[at + 1] + data[at + 2] < 3 * 128);
      return dark / (data.length / 4);
    },
    (await part.screenshot()).toString('base64'),
  );
}

const browser = await launchChromium();
try {
  for (const [name, { command = name, title, words, make, needs }] of Object.entries(RUNS)) {
    if (make) make();
    else birel([command, ...words, '--out', name], { statuses: [1] });
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, offline: true });
    const address = pathToFileURL(join(scratch, name, 'report.html')).href;
    const complaints = [];
    page.on('request', (request) => request.url() !== address && complaints.push(`it loads ${request.url()}`));
    for (const event of ['console', 'pageerror', 'dialog']) page.on(event, () => complaints.push(event));
    await page.goto(address);

    assert.match(await page.locator('h1').innerText(), new RegExp(title));
    if (words) assert.match(await page.locator('pre').first().innerText(), new RegExp(`^birel ${command} `));
    assert.equal(await page.locator('script, img, #injected').count(), 0);
    if (['fuzz', 'bench'].includes(command)) assert.ok((await page.locator('body').innerText()).includes(MARKUP));
    for (const selector of [...needs, '.figures figure svg'])
      assert.ok((await page.locator(selector).first().boundingBox()).height > 30, selector);
    if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}.png`), fullPage: true });
    assert.ok((await darkShareOf(page)) < 0.1, 'the page is light');
    await page.emulateMedia({ colorScheme: 'dark' });
    assert.ok((await darkShareOf(page)) > 0.9, 'the page follows dark mode');
    for (const selector of [...needs, '.figures figure svg'])
      assert.ok((await darkShareOf(page, page.locator(selector).first())) > 0.8, `${selector} follows dark mode`);
    const dimmest = await page.evaluate(() => {
      const lines = [...document.querySelectorAll('.chart .mark-line path')];
      const brightness = (line) => Math.max(...getComputedStyle(line).stroke.match(/\d+/g).map(Number));
      return Math.min(255, ...lines.map(brightness));
    });
    assert.ok(dimmest > 180, 'each series is bright on the dark page');
    if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}-dark.png`), fullPage: true });
    await page.setViewportSize({ width: 400, height: 800 });
    assert.ok(
      await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth),
      'the page fits a narrow window',
    );
    const clipped = await page.evaluate(() =>
      [...document.querySelectorAll('.wide')]
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.textContent.slice(0, 40)),
    );
    assert.deepEqual(clipped, [], 'no table is clipped');
    const scales = await page.evaluate(() =>
      [...document.querySelectorAll('figure > svg')].map(
        (svg) => svg.getBoundingClientRect().width / svg.width.baseVal.value,
      ),
    );
    assert.ok(Math.min(...scales) > 0.7, `no figure is shrunk until it is illegible: ${scales}`);
    if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}-narrow.png`), fullPage: true });
    assert.deepEqual(complaints, []);
  }
} finally {
  await browser.close();
}
console.log('Browser: the reports render offline, light and dark.');
