import { getHeapStatistics } from 'node:v8';

/** An engine's estimate of what it holds leaves out its garbage, its certificate and the kernel. */
const HEAP_PER_ESTIMATE = 4;

export function heapMegabytes(): number {
  return Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
}

/** The largest memory budget that a search can have on this thread. Node aborts when its heap is full. */
export function safeBudgetMegabytes(): number {
  return Math.floor(heapMegabytes() / HEAP_PER_ESTIMATE);
}
