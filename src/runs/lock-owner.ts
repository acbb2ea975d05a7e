/** What this host can tell about the process that a lock names. Its number alone says little, as numbers are used again. */
import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { uptime } from 'node:os';

/** Linux counts a process's start in hundredths of a second. */
const MS_PER_TICK = 10;

/** A container may see a /proc in which the numbers are not its own. */
const HAS_PROC = existsSync('/proc/self/stat') && readlinkSync('/proc/self') === `${process.pid}`;

/** The fields of /proc/PID/stat that follow the name, which may hold anything. */
function statusOf(pid: number): { readonly state: string; readonly startTicks: number } {
  const text = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  return { state: fields[0], startTicks: Number(fields[19]) };
}

function unlessHidden<T>(read: () => T): T | undefined {
  try {
    return HAS_PROC ? read() : undefined;
  } catch {
    return undefined;
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  // A killed process that nobody has reaped still answers to its number, and ours may be a dead one's.
  return pid !== process.pid && !['Z', 'X'].includes(unlessHidden(() => statusOf(pid).state) ?? '');
}

/** `undefined` where that cannot be seen, as of another user's process. */
export function holdsOpen(pid: number, inode: bigint): boolean | undefined {
  return unlessHidden(() =>
    readdirSync(`/proc/${pid}/fd`).some(
      (descriptor) => statSync(`/proc/${pid}/fd/${descriptor}`, { bigint: true, throwIfNoEntry: false })?.ino === inode,
    ),
  );
}

/** When the process began, counted from the host's start. With its number, that names it. */
export function startTicksOf(pid: number): number | undefined {
  return unlessHidden(() => statusOf(pid).startTicks);
}

/** A time before which the process did not exist: its start where that can be seen, and otherwise the host's. */
export function earliestStartOf(pid: number): number {
  const msAfterOurs = unlessHidden(() => (statusOf(pid).startTicks - statusOf(process.pid).startTicks) * MS_PER_TICK);
  return msAfterOurs === undefined ? Date.now() - uptime() * 1000 : performance.timeOrigin + msAfterOurs;
}
