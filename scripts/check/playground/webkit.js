/** WebKit, Safari's engine, by classic WebDriver. It has no headless mode, so it gets a virtual screen. */
import { eventually, freePort, start } from './child.js';
import { WebDriver } from './webdriver.js';

export async function launchWebKit() {
  const port = await freePort();
  await start('xvfb-run', [
    '--auto-servernum',
    '--server-args=-screen 0 1400x1000x24',
    'WebKitWebDriver',
    `--port=${port}`,
  ]);
  // Given a port, the library neither starts nor fetches a driver.
  const webkit = await eventually(() =>
    WebDriver.newSession({ hostname: '127.0.0.1', port, capabilities: {}, connectionRetryCount: 0 }),
  );
  await webkit.setWindowRect(null, null, 1280, 850);
  return {
    open: (url) => webkit.navigateTo(url),
    stringOf: (expression) => webkit.executeScript(`return ${expression}`, []),
    perform: (actions) => webkit.performActions(actions),
    screenshot: () => webkit.takeScreenshot(),
    close: () => webkit.deleteSession(),
  };
}
