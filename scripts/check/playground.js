// Uses the playground in Chromium, from a file and offline. With a folder as its argument, it saves screenshots there.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { countermodels, cube, namedFormulas, proofsAndErrors } from './playground/decide.js';
import { hardLinks, markup } from './playground/hard-input.js';
import { backAndForward, formulaAfterFormula } from './playground/history.js';
import { notations, unreadLinks } from './playground/notations.js';
import { phone } from './playground/phone.js';
import { failedDrawings, zooming } from './playground/pictures.js';
import { browser, complaints, look, open, page, status } from './playground/tab.js';
import { labels, layerLimit, undoing, unsoundShrink, walks, words } from './playground/walk.js';
import { file } from './playground/written.js';

async function licences() {
  await open({ formula: 'a -> a' });
  await status('valid');
  await page.getByText('Licences', { exact: true }).click();
  await page.getByText('Expat', { exact: true }).click();
  await page.getByText('Thai Open Source Software Center').waitFor();
  await look('licences');
}

try {
  assert.ok(statSync(file).size < 4e6, 'the page is under 4 MB');
  const firstAnswerMs = await countermodels();
  await proofsAndErrors();
  // Before the history is full, since it counts the entries.
  await backAndForward();
  await formulaAfterFormula();
  await cube();
  const rows = await namedFormulas();
  await walks();
  await labels();
  await undoing();
  await layerLimit();
  await phone();
  await words();
  await unsoundShrink();
  await notations();
  await unreadLinks();
  await zooming();
  await failedDrawings();
  await hardLinks();
  await markup();
  await licences();
  assert.deepEqual(complaints, []);
  const megabytes = (statSync(file).size / 1e6).toFixed(1);
  console.log(
    `Playground: ${megabytes} MB, a first answer after ${Math.round(firstAnswerMs)} ms, and ${rows} named formulas right.`,
  );
} catch (error) {
  console.error(complaints);
  throw error;
} finally {
  await browser.close();
}
