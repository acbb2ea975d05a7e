/** Runs a user's shell command on one problem, within a time limit. */
import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { fileError } from '../support/files.js';

export interface Call {
  readonly command: string;
  readonly seconds: number;
  /** The problem, and the extension of the file that holds it. */
  readonly text: string;
  readonly extension: string;
  readonly logic: string;
  readonly signal?: AbortSignal;
}

export interface Execution {
  output: string;
  errors: string;
  /** Or a signal's name. */
  status: number | string;
  isLate: boolean;
  ms: number;
}

/** Node fires a longer one at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const KEPT_OUTPUT = 1 << 20;

/** The background job waits on a pipe that only we hold open, so the file and the group go even if we are killed outright. */
const WITH_LIFELINE =
  '{ read _ <&3; rm -f "$BIREL_FILE"; kill -s KILL 0; } >/dev/null 2>&1 & exec /bin/sh -c "$0" 3<&-';

/** Standard input is the file itself, since a socket could not be opened again as /dev/stdin. */
export async function runCommand(call: Call): Promise<Execution> {
  const file = resolve(tmpdir(), `birel-${randomUUID()}.${call.extension}`);
  let input: number;
  try {
    writeFileSync(file, call.text, { flag: 'wx', mode: 0o600 });
    input = openSync(file, 'r');
  } catch (error) {
    throw fileError(error, file, '; TMPDIR names the folder for the file that the tool reads');
  }
  try {
    const env = { ...process.env, BIREL_LOGIC: call.logic, BIREL_FILE: file };
    const started = performance.now();
    const child = spawn('/bin/sh', ['-c', WITH_LIFELINE, call.command], {
      detached: true,
      stdio: [input, 'pipe', 'pipe', 'pipe'],
      env,
    });
    return await watch(child, started, call);
  } finally {
    closeSync(input);
    rmSync(file, { force: true });
  }
}

function watch(child: ChildProcess, started: number, { seconds, signal }: Call): Promise<Execution> {
  const execution: Execution = { output: '', errors: '', status: 0, isLate: false, ms: 0 };
  const endGroup = (): void => {
    execution.ms ||= Math.round((performance.now() - started) * 1000) / 1000;
    try {
      process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const abandon = (): void => {
    execution.isLate = true;
    endGroup();
    // A process that has left the group could hold the pipes open.
    for (const stream of child.stdio) stream?.destroy();
  };
  const timer = setTimeout(abandon, Math.min(seconds * 1000, LONGEST_TIMER_MS));
  signal?.addEventListener('abort', abandon);
  for (const [stream, field] of [
    [child.stdout as Readable, 'output'],
    [child.stderr as Readable, 'errors'],
  ] as const) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      // Answers stand at the start or at the end.
      const text = execution[field] + chunk;
      execution[field] =
        text.length > 2 * KEPT_OUTPUT ? `${text.slice(0, KEPT_OUTPUT / 2)}\n${text.slice(-KEPT_OUTPUT / 2)}` : text;
    });
  }
  child.on('exit', endGroup);
  return new Promise((done, reject) => {
    child.on('error', reject).on('close', (code, endedBy) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abandon);
      done({ ...execution, status: endedBy ?? code ?? 0 });
    });
  });
}
