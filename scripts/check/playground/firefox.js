/** Firefox, by WebDriver BiDi, which it speaks itself. Playwright drives only Firefoxes of its own build or newer. */
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratch } from '../../scratch.js';
import { eventually, freePort, start } from './child.js';
import { BidiHandler } from './webdriver.js';

export async function launchFirefox() {
  const program = process.env.FIREFOX ?? run('sh', ['-c', 'command -v firefox-esr || command -v firefox']).trim();
  const [port, profile] = [await freePort(), mkdtempSync(join(scratch, 'firefox-'))];
  await start(program, [
    '--headless',
    '--offline',
    '--no-remote',
    '--profile',
    profile,
    '--remote-debugging-port',
    `${port}`,
  ]);
  const firefox = new BidiHandler(`ws://127.0.0.1:${port}/session`);
  await eventually(async () => assert.ok(await firefox.connect(), 'Firefox listens'));
  await firefox.sessionNew({ capabilities: {} });
  const { context } = await firefox.browsingContextCreate({ type: 'tab' });
  await firefox.browsingContextSetViewport({ context, viewport: { width: 1280, height: 800 } });
  return {
    open: (url) => firefox.browsingContextNavigate({ context, url, wait: 'complete' }),
    async stringOf(expression) {
      const reply = await firefox.scriptEvaluate({ expression, target: { context }, awaitPromise: false });
      if (reply.type !== 'success') throw new Error(reply.exceptionDetails.text);
      return reply.result.value;
    },
    perform: (actions) => firefox.inputPerformActions({ context, actions }),
    screenshot: async () => (await firefox.browsingContextCaptureScreenshot({ context })).data,
    close: () => firefox.browserClose({}).finally(() => firefox.close()),
  };
}
