/**
 * At the limit of a plain `ulimit -t`, Linux kills a process just as it does for lack of memory. The two can be told
 * apart only by looking at the process shortly before.
 */
import { readFileSync } from 'node:fs';

export const MS_BETWEEN_LOOKS = 100;
/** The time that Linux reports lags behind the one that it limits, and the last look may be a while ago. */
const NEAR_THE_LIMIT = 0.6;
const TICKS_A_SECOND = 100;

/** Whether the process, or one under it, has used up most of its processor time. */
export function isNearProcessorLimit(pid: number): boolean {
  const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, 'latin1');
  try {
    const limit = Number(/^Max cpu time +\S+ +(\d+)/m.exec(read('limits'))?.[1]);
    const [user, system] = read('stat').replace(/.*\) /s, '').split(' ').slice(11, 13).map(Number);
    if ((user + system) / TICKS_A_SECOND >= NEAR_THE_LIMIT * limit) return true;
    return (read(`task/${pid}/children`).match(/\d+/g) ?? []).map(Number).some(isNearProcessorLimit);
  } catch {
    // It has ended, or this is not Linux.
    return false;
  }
}
