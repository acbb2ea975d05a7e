/** What `replay` and `reduce` do before they run a finding. */
import { visible } from '../formula/user-text.js';
import type { Finding } from '../harness/findings/finding.js';
import { startWorkers, type Workers } from '../harness/workers.js';
import { warn } from './output.js';

/** A command that comes from a file is announced before it runs. */
export function withTool(finding: Finding, command: string | undefined): Finding {
  if (finding.kind === 'suspect' || finding.tool === undefined) return finding;
  if (command !== undefined) return { ...finding, tool: { ...finding.tool, command } };
  warn(`running the finding's tool: ${visible(finding.tool.command)}`);
  return finding;
}

export async function withWorkerFor<T>(
  limits: { readonly kind?: string; readonly megabytes?: number },
  work: (workers: Workers) => Promise<T>,
): Promise<T> {
  const workers = startWorkers(1, limits.megabytes);
  try {
    return await work(workers);
  } finally {
    workers.close();
  }
}
