/** What a worker can be asked to do. Each task loads its code on first use, so a worker starts quickly. */
import type { BenchInput } from './bench/measure.js';
import type { SuspectFinding } from './findings/finding.js';
import type { FuzzBatchInput } from './fuzz/fuzz-cases.js';
import type { Trial } from './fuzz/trial.js';
import type { EpisodeInput } from './hunt/episode.js';
import type { AnswerOptions, Question } from './result-of.js';

export const TASKS = {
  decide: async (input: [Question<string>, AnswerOptions]) => (await import('./result-of.js')).resultOfText(...input),
  examine: async (trial: Trial) => (await import('./fuzz/examine.js')).examine(trial),
  examineBatch: async (input: FuzzBatchInput) => (await import('./fuzz/fuzz-cases.js')).examineBatch(input),
  episode: async (input: EpisodeInput) => (await import('./hunt/episode.js')).runEpisode(input),
  examineSuspect: async (finding: SuspectFinding) => (await import('./hunt/suspects.js')).examineSuspect(finding),
  reduceSuspect: async (finding: SuspectFinding) => (await import('./hunt/suspects.js')).reduceSuspect(finding),
  measure: async (input: BenchInput) => (await import('./bench/measure.js')).measureCase(input),
  measureHotPath: async (input: [name: string, ms: number]) =>
    (await import('./bench/hot-paths.js')).measureHotPath(...input),
};
