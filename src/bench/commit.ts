import { spawnSync } from 'node:child_process';
import type { Commit } from '../runs/run-record.js';

function git(...words: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...words], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** What is checked out in the current folder. There is none outside a repository, or without git. */
export function currentCommit(): Commit | undefined {
  const [hash, seconds, subject = ''] =
    git('log', '-1', '--no-show-signature', '--format=%H%n%ct%n%s')?.split('\n') ?? [];
  if (hash === undefined) return undefined;
  return {
    hash,
    subject,
    date: new Date(Number(seconds) * 1000).toISOString(),
    depth: Number(git('rev-list', '--count', 'HEAD', '--') ?? 0),
    isDirty: git('status', '--porcelain', '--untracked-files=no') !== '',
  };
}
