import { BENCH } from '../bench/run-kind.js';
import { CENSUS } from '../census/run-kind.js';
import { FUZZ } from '../fuzz/run-kind.js';
import { HUNT } from '../hunt/run-kind.js';
import { JUDGE } from '../judge/run-kind.js';
import type { RunKind } from '../runs/run-kind.js';

export const RUN_KINDS: readonly RunKind[] = [FUZZ, HUNT, CENSUS, JUDGE, BENCH];
