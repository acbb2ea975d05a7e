import { setTimeout } from 'node:timers/promises';

/** The lesser of two times: the clock's, which also counts waiting for a core, and the processor's, which also counts other threads. */
export async function withoutWaiting(ms: number, before: NodeJS.CpuUsage): Promise<number> {
  const processorMs = (): number => {
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  if (processorMs() >= ms) return ms;
  // Linux books another thread's last milliseconds only once it sleeps, and a round would keep the time that lacks them.
  await setTimeout(1);
  return Math.min(ms, processorMs() || ms);
}
