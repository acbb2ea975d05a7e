/** How much a benchmark run could compare. */
import { type Coverage, ifUnderHalf, outOf } from '../runs/report/coverage.js';
import type { Comparison } from './comparison.js';

type Kind = keyof NonNullable<Comparison['compared']>;

/** In the order in which they are told. */
const COMPARISONS: Readonly<Record<Kind, { readonly what: string; readonly cure: string }>> = {
  toolBaseline: { what: "The tool was held to the baseline's answers", cure: '--renew adds those that it now gives' },
  toolRace: { what: 'The two tools were timed', cure: 'raise --tool-timeout' },
  baseline: { what: 'birel was held to the baseline', cure: 'raise --timeout or --steps, or --renew it' },
  race: { what: 'The two builds were timed', cure: 'raise --timeout or --steps' },
};

const TOOL_ONLY_IN = {
  run: {
    sentence: 'The baseline has no answers of a tool, so none could be found lost. --renew stores them.',
    unchecked: 'The tool has no baseline',
  },
  baseline: { sentence: "The baseline has a tool's answers, which were not compared, as there is no --tool." },
} as const;

export function comparisonCoverage({ compared = {}, toolOnlyIn, timings }: Comparison, cases: number): Coverage[] {
  const parts = Object.entries(COMPARISONS).flatMap(([kind, { what, cure }]): Coverage | [] => {
    const count = compared[kind as Kind];
    if (count === undefined) return [];
    const share = outOf(count, cases, 'case');
    return {
      sentence: `${what} on ${share}.`,
      warning: ifUnderHalf(count, cases, `${what.replace('The', 'the')} on only ${share}; ${cure}`),
      // Where the tool is the subject, it may well answer what birel cannot.
      unchecked: count === 0 && !(kind === 'baseline' && compared.toolBaseline) ? 'Nothing was compared' : undefined,
    };
  });
  return [toolOnlyIn ? TOOL_ONLY_IN[toolOnlyIn] : {}, ...parts, raceCoverage(timings)];
}

function raceCoverage(timings: Comparison['timings']): Coverage {
  const outcomes = timings.flatMap(({ race }) => race?.outcome ?? []);
  if (outcomes.length === 0) return {};
  const unclear = outcomes.filter((outcome) => outcome === 'unclear').length;
  return {
    sentence: `Whether --max-slowdown is exceeded became clear in ${outOf(outcomes.length - unclear, outcomes.length, 'race')}.`,
    ...(unclear > 0 && {
      warning: 'a race ran out of time before it was clear; raise --race-time, or use a quieter machine',
      unchecked: 'The race cannot tell',
    }),
  };
}
