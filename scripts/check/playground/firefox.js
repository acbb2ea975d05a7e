/** Firefox, by WebDriver BiDi, which it speaks itself. Playwright drives only Firefoxes of its own build or newer. */
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { run, scratch } from '../../scratch.js';
import { eventually, freePort, start } from './child.js';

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
  const socket = await eventually(async () => {
    const opened = new WebSocket(`ws://127.0.0.1:${port}/session`);
    await once(opened, 'open');
    return opened;
  });
  let id = 0;
  // One command at a time, and no events are asked for, so the next message is the answer.
  async function send(method, params = {}) {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    const { error, message, result } = JSON.parse(
      (await once(socket, 'message', { signal: AbortSignal.timeout(60_000) }))[0],
    );
    if (error) throw new Error(`${method}: ${message}`);
    return result;
  }
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: { width: 1280, height: 800 } });
  return {
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async stringOf(expression) {
      const reply = await send('script.evaluate', { expression, target: { context }, awaitPromise: false });
      if (reply.type !== 'success') throw new Error(reply.exceptionDetails.text);
      return reply.result.value;
    },
    perform: (actions) => send('input.performActions', { context, actions }),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    close: () => send('browser.close').finally(() => socket.terminate()),
  };
}
