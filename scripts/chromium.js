import { chromium } from 'playwright-core';
import { run } from './scratch.js';

export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? run('sh', ['-c', 'command -v chromium || command -v google-chrome']).trim(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
