/**
 * Keeps two processes from writing the same run, also on different hosts. A lock is a file that only one can create.
 * On the same host, the owner lives if the process with its number holds the file open. From another, the sign of life
 * is that the owner keeps touching the file, and a lock that stays untouched for a minute is taken over. An owner that
 * was only held up finds that out before its next write.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readlinkSync, rmSync, writeSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { fileError } from '../support/files.js';
import { earliestStartOf, holdsOpen, isRunning, startTicksOf } from './lock-owner.js';

const MS_BETWEEN_TOUCHES = 1000;
const MS_BETWEEN_LOOKS = 200;
const MS_OF_WATCHING = 3 * MS_BETWEEN_TOUCHES;
const LEASE_MS = 60_000;

/** Containers may share a host's name, and still not its process numbers. */
const PROCESS_SPACE = existsSync('/proc/self/ns/pid') ? readlinkSync('/proc/self/ns/pid') : '-';

interface Sighting {
  /** "PID HOST PROCESS-SPACE TOKEN@START". */
  readonly text: string;
  readonly touched: number;
  readonly inode: bigint;
}

export class Lock {
  readonly #path: string;
  readonly #text: string;
  readonly #descriptor: number;
  readonly #timer: NodeJS.Timeout;

  /** `warn` is told if this has to wait. */
  static async on(folder: string, warn: (message: string) => void): Promise<Lock> {
    try {
      return await Lock.#take(join(folder, '.lock'), warn);
    } catch (error) {
      throw fileError(error, folder, '; cannot write there');
    }
  }

  static async #take(path: string, warn: (message: string) => void): Promise<Lock> {
    for (;;) {
      const descriptor = unless('EEXIST', () => openSync(path, 'wx'));
      if (descriptor !== undefined) return new Lock(path, descriptor);
      const seen = look(path);
      if (seen === undefined && !existsSync(path) && isLink(path)) throw inTheWay(path);
      if (seen === undefined || !(await isAbandoned(path, seen, warn))) continue;
      // Of two that find it abandoned, the later must not remove the lock that the earlier has made since.
      const guard = await Lock.#take(`${path}.takeover`, warn);
      try {
        if (isSame(look(path), seen)) rmSync(path);
      } finally {
        guard.release();
      }
    }
  }

  private constructor(path: string, descriptor: number) {
    this.#path = path;
    this.#descriptor = descriptor;
    this.#text = `${process.pid} ${hostname()} ${PROCESS_SPACE} ${randomUUID()}@${startTicksOf(process.pid) ?? ''}`;
    try {
      writeSync(descriptor, this.#text);
    } catch (error) {
      closeSync(descriptor);
      rmSync(path);
      throw error;
    }
    this.#timer = setInterval(() => this.#touch(), MS_BETWEEN_TOUCHES).unref();
  }

  /** To be called before each write. */
  confirm(): void {
    if (look(this.#path)?.text !== this.#text)
      throw new InputError('another process has taken this run over, so this one stops', { file: dirname(this.#path) });
    this.#touch();
  }

  release(): void {
    clearInterval(this.#timer);
    closeSync(this.#descriptor);
    if (look(this.#path)?.text === this.#text) rmSync(this.#path);
  }

  /** By a write, which a file server stamps with its own clock. */
  #touch(): void {
    try {
      writeSync(this.#descriptor, this.#text, 0);
    } catch {
      // What keeps this from being written stops the run's next write too, which reports it.
    }
  }
}

function unless<T>(code: string, act: () => T): T | undefined {
  try {
    return act();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === code) return undefined;
    throw error;
  }
}

function isLink(path: string): boolean {
  return unless('ENOENT', () => unless('EINVAL', () => readlinkSync(path))) !== undefined;
}

/** Opening the file makes a network file system give its present state. */
function look(path: string): Sighting | undefined {
  const descriptor = unless('ENOENT', () => openSync(path, 'r'));
  if (descriptor === undefined) return undefined;
  try {
    const text = readFileSync(descriptor, 'utf8');
    const { mtimeMs, ino } = fstatSync(descriptor, { bigint: true });
    return { text, touched: Number(mtimeMs), inode: ino };
  } finally {
    closeSync(descriptor);
  }
}

function isSame(one: Sighting | undefined, other: Sighting): boolean {
  return one?.text === other.text && one.touched === other.touched;
}

function inTheWay(path: string): InputError {
  return new InputError('is in the way, and is no lock of birel: move it, or choose another --out', { file: path });
}

/** Throws if the owner lives. Says no if the lock has changed hands meanwhile. */
async function isAbandoned(path: string, seen: Sighting, warn: (message: string) => void): Promise<boolean> {
  // An empty one is being written, or its owner died at that moment.
  if (!/^(\d+ \S+ \S+ \S+)?\s*$/.test(seen.text)) throw inTheWay(path);
  const [pid, host, space, token] = seen.text.trim().split(' ');
  const isHere = host === hostname() && space === PROCESS_SPACE;
  const owner = visible(`process ${pid}${isHere ? '' : ` on ${host}`}`);
  const held = new InputError(`${owner} is writing this run; if it is not, delete ${path}`, { file: dirname(path) });
  if (isHere && !isRunning(Number(pid))) return true;
  if (isHere && mayOwn(Number(pid), seen, token)) throw held;

  // An owner fills its lock at once, so an empty one has no lease. Nor has one whose number is another process's now.
  const hasLease = host !== undefined && !isHere;
  const left = hasLease ? LEASE_MS - Math.max(0, Date.now() - seen.touched) : 0;
  // Clocks may disagree, and two hosts may have one name, so even an old lock is watched for a few touches.
  const until = performance.now() + Math.max(left, MS_OF_WATCHING);
  if (hasLease) warn(`${dirname(path)} is locked by ${owner}; waiting up to a minute to see whether that lives`);
  while (performance.now() < until) {
    await sleep(MS_BETWEEN_LOOKS);
    const now = look(path);
    if (now?.text !== seen.text) return false;
    if (now.touched !== seen.touched) throw held;
  }
  return true;
}

/** Whether the running process with the lock's number can be its owner. Where that is not clear, it can. */
function mayOwn(pid: number, { inode, touched }: Sighting, token: string): boolean {
  const holdsIt = holdsOpen(pid, inode);
  if (holdsIt !== undefined) return holdsIt;
  const [recorded, start] = [token.split('@')[1], startTicksOf(pid)];
  if (recorded && start !== undefined && Number(recorded) !== start) return false;
  // An owner began before it last wrote. Only clocks can show that, so there is some slack.
  return earliestStartOf(pid) <= touched + MS_OF_WATCHING;
}
