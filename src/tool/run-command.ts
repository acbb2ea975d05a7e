/** Runs a user's shell command on one problem, within a time limit. */
import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { fileError } from '../support/files.js';
import { outputPipes } from './output-pipes.js';
import { isNearProcessorLimit, MS_BETWEEN_LOOKS } from './processor-limit.js';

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
  wasNearProcessorLimit: boolean;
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
  const pipes = await outputPipes([`${file}.out`, `${file}.err`]);
  const descriptors = pipes?.map(({ descriptor }) => descriptor) ?? [];
  const [output = 'pipe', errors = 'pipe'] = descriptors;
  try {
    const input = openWritten(file, call.text);
    descriptors.push(input);
    const env = { ...process.env, BIREL_LOGIC: call.logic, BIREL_FILE: file };
    const started = performance.now();
    const child = spawn('/bin/sh', ['-c', WITH_LIFELINE, call.command], {
      detached: true,
      stdio: [input, output, errors, 'pipe'],
      env,
    });
    for (const descriptor of descriptors.splice(0)) closeSync(descriptor);
    const streams = [pipes?.[0].reader ?? child.stdout, pipes?.[1].reader ?? child.stderr];
    return await watch(child, streams as Readable[], started, call);
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
    for (const { reader } of pipes ?? []) reader.destroy();
    if (existsSync(file)) rmSync(file, { force: true });
  }
}

function openWritten(file: string, text: string): number {
  try {
    writeFileSync(file, text, { flag: 'wx', mode: 0o600 });
    return openSync(file, 'r');
  } catch (error) {
    throw fileError(error, file, '; TMPDIR names the folder for the file that the tool reads');
  }
}

/** The streams are the command's output and its errors. */
async function watch(
  child: ChildProcess,
  streams: readonly Readable[],
  started: number,
  { seconds, signal }: Call,
): Promise<Execution> {
  let [ms, isLate, wasNearProcessorLimit] = [0, false, false];
  const endGroup = (): void => {
    ms ||= Math.round((performance.now() - started) * 1000) / 1000;
    try {
      process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const abandon = (): void => {
    isLate = true;
    endGroup();
    // A process that has left the group could hold the pipes open.
    for (const stream of [...streams, ...child.stdio]) stream?.destroy();
  };
  const timer = setTimeout(abandon, signal?.aborted ? 0 : Math.min(seconds * 1000, LONGEST_TIMER_MS));
  const looking = setInterval(() => {
    wasNearProcessorLimit ||= isNearProcessorLimit(child.pid as number);
  }, MS_BETWEEN_LOOKS);
  signal?.addEventListener('abort', abandon);
  try {
    const [[code, endedBy], output, errors] = await Promise.all([
      once(child.on('exit', endGroup), 'close'),
      textOf(streams[0]),
      textOf(streams[1]),
    ]);
    return { output, errors, status: endedBy ?? code, isLate, wasNearProcessorLimit, ms };
  } finally {
    clearTimeout(timer);
    clearInterval(looking);
    signal?.removeEventListener('abort', abandon);
  }
}

function textOf(stream: Readable): Promise<string> {
  let text = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    text += chunk;
    // Answers stand at the start or at the end.
    if (text.length > 2 * KEPT_OUTPUT) text = `${text.slice(0, KEPT_OUTPUT / 2)}\n${text.slice(-KEPT_OUTPUT / 2)}`;
  });
  return new Promise((done, reject) => stream.on('error', reject).on('close', () => done(text)));
}
