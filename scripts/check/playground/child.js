/** What it takes to drive a browser that runs as a program of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratch } from '../../scratch.js';

const MS_OF_PATIENCE = 30_000;

/** Gives what `attempt` gives, once it no longer throws. */
export async function eventually(attempt) {
  for (const deadline = Date.now() + MS_OF_PATIENCE; ; await sleep(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** It gets an empty home, and ends with this script, as does all that it starts. */
export async function start(command, words) {
  const home = mkdtempSync(join(scratch, 'home-'));
  const child = spawn(command, words, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, TMPDIR: home },
  });
  await once(child, 'spawn');
  child.unref();
  process.prependListener('exit', () => child.exitCode ?? child.signalCode ?? process.kill(-child.pid));
}

process.on('SIGINT', () => process.exit(130));

/** WebDriver's actions, which are the same in both of its protocols. */
export function keystrokes(text) {
  const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
  return [{ type: 'key', id: 'keyboard', actions }];
}

export function clickAt({ x, y }) {
  const presses = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  return [{ type: 'pointer', id: 'mouse', actions: [{ type: 'pointerMove', x, y }, ...presses] }];
}
