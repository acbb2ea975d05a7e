/** WebKit, Safari's engine, by classic WebDriver. It has no headless mode, so it gets a virtual screen. */
import { eventually, freePort, start } from './child.js';

export async function launchWebKit() {
  const port = await freePort();
  await start('xvfb-run', [
    '--auto-servernum',
    '--server-args=-screen 0 1400x1000x24',
    'WebKitWebDriver',
    `--port=${port}`,
  ]);
  async function send(method, path, body) {
    const options = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => send('GET', 'status'));
  const session = `session/${(await send('POST', 'session', { capabilities: {} })).sessionId}`;
  await send('POST', `${session}/window/rect`, { width: 1280, height: 850 });
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    stringOf: (expression) => send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    perform: (actions) => send('POST', `${session}/actions`, { actions }),
    screenshot: () => send('GET', `${session}/screenshot`),
    close: () => send('DELETE', session),
  };
}
