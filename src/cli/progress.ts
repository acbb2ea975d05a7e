import cliProgress from 'cli-progress';
import { counted } from '../render/text-table.js';
import type { RunFolder } from '../runs/run-folder.js';

export interface Progress {
  readonly update: (run: RunFolder) => void;
  /** Prints above the bar. */
  readonly note: (text: string) => void;
  readonly stop: () => void;
}

const STEPS = 1000;

/** A bar on standard error. Off a terminal there is none, and nothing is printed. */
export function showProgress({ record, total }: RunFolder, describe?: (index: number) => string): Progress {
  if (!process.stderr.isTTY) return { update: () => {}, note: () => {}, stop: () => {} };
  const bars = new cliProgress.MultiBar(
    { format: '{bar} {percentage}%  {text}', barsize: 30, clearOnComplete: true, linewrap: true },
    cliProgress.Presets.shades_grey,
  );
  const bar = bars.create(STEPS, 0, { text: 'starting' });
  const origin = performance.now() - record.seconds * 1000;
  return {
    update: ({ cases: { count: done, lastIndex }, findings }) => {
      const elapsed = (performance.now() - origin) / 1000;
      const share = Math.min(1, Math.max(done / total, elapsed / (record.duration ?? Infinity)));
      bar.update(Math.floor(share * STEPS), {
        text: `${describe?.(lastIndex) ?? counted(done, 'case')}, ${elapsed.toFixed(0)} s, ${counted(findings.size, 'finding')}`,
      });
    },
    note: (text) => bars.log(`${text}\n`),
    stop: () => bars.stop(),
  };
}
