import { getSystemErrorMap } from 'node:util';
import { InputError } from '../formula/input-error.js';

/** Puts a refusal by the operating system into plain words. Any other error comes back as it is. */
export function fileError(error: unknown, file?: string, advice = ''): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const { errno = 0, path } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? error.message;
  return new InputError(cause + advice, { file: file ?? path });
}
