import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

/** The text of a lock that this process on this host would have written. */
export function lockOf(pid) {
  return `${pid} ${hostname()} ${process.platform === 'linux' ? readlinkSync('/proc/self/ns/pid') : '-'} token`;
}
