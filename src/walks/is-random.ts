import { parseSchedule } from '../engines/layers/index.js';

/** Whether a walk with these orders depends on its seed. */
export function isRandomWalk({ branch, lift }: { readonly branch: string; readonly lift: string }): boolean {
  const { prefix, period } = parseSchedule(lift);
  return branch === 'random' || [...prefix, ...period].some(({ choose }) => choose === 'random');
}
