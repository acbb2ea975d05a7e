/** Each engine, with all that the portfolio, the command line and the stored runs need to know of it. */
import { LOGICS, type Logic, PAPER_LOGICS, type Problem } from '../formula/logic.js';
import { BOUNDED_OPTIONS } from './bounded/options.js';
import type { Limits } from './budget.js';
import type { Resumable, Search, SearchContext } from './engine.js';
import { KRUSKAL_COUNTERS, KRUSKAL_LOGICS, KRUSKAL_OPTIONS } from './kruskal/options.js';
import { LAYER_COUNTERS, LAYER_OPTIONS } from './layers/options.js';
import { LemmaSearch } from './lemmas/lemma-search.js';
import { LEMMA_COUNTERS, LEMMA_OPTIONS } from './lemmas/options.js';
import type { OptionTable, ValuesOf } from './option-table.js';
import { supportedLogic } from './supported-logics.js';

export type Start<L extends Logic = Logic> = (problem: Problem<L>, context: SearchContext) => Resumable;

export type Engine<Table extends OptionTable = OptionTable, L extends Logic = Logic> = {
  readonly options: Table;
  /** By prefix. docs/formats.md says what they count. */
  readonly counters: Readonly<Record<string, readonly string[]>>;
  /** It is refused any other. Its search must take these, so one that rests on a condition cannot claim too many. */
  readonly logics: readonly L[];
  readonly underAuto: {
    /** Its place in a round, and what it gets for each step of the first. */
    readonly turn: number;
    readonly share: number;
    /** For each symbol. It waits for a turn that is worth that. */
    readonly stepsToSetUp?: number;
    readonly defaults?: ValuesOf<Table>;
  };
} & (
  | { readonly resumes: true; load(options: ValuesOf<Table>): Promise<Start<NoInfer<L>>> }
  | { readonly resumes: false; load(options: ValuesOf<Table>): Promise<Search<NoInfer<L>>> }
);

function engine<Table extends OptionTable, L extends Logic>(entry: Engine<Table, L>): Engine<Table, L> {
  return entry;
}

/** Most formulas need the lemma search alone, so the others are loaded when their turn comes. */
const ENTRIES = {
  lemmas: engine({
    options: LEMMA_OPTIONS,
    counters: LEMMA_COUNTERS,
    logics: LOGICS,
    underAuto: { turn: 1, share: 1 },
    resumes: true,
    load: async (options) => (problem, context) => new LemmaSearch(problem, context, options),
  }),
  kruskal: engine({
    options: KRUSKAL_OPTIONS,
    counters: { kruskal: KRUSKAL_COUNTERS },
    logics: KRUSKAL_LOGICS,
    underAuto: { turn: 4, share: 1 / 64, stepsToSetUp: 30 },
    resumes: true,
    async load(options) {
      const [{ KruskalSearch }, { Audit }] = await Promise.all([
        import('./kruskal/kruskal-search.js'),
        import('./kruskal/audit.js'),
      ]);
      return (problem, context) =>
        new KruskalSearch(problem, context, options, options.audit ? new Audit() : undefined);
    },
  }),
  layers: engine({
    options: LAYER_OPTIONS,
    counters: { layers: LAYER_COUNTERS },
    logics: PAPER_LOGICS,
    underAuto: { turn: 3, share: 1 / 320 },
    resumes: false,
    load: async (options) => (await import('./layers/layered-search.js')).layeredSearch(options),
  }),
  bounded: engine({
    options: BOUNDED_OPTIONS,
    counters: { bounded: ['excluded'] },
    logics: LOGICS,
    underAuto: { turn: 2, share: 1 / 32, defaults: { maxWorlds: Infinity } },
    resumes: false,
    load: async (options) => (await import('./bounded/bounded-search.js')).loadBoundedSearch(options),
  }),
};

export type EngineName = keyof typeof ENTRIES;
export const ENGINES = Object.keys(ENTRIES) as EngineName[];
/** Without each engine's own types. `portfolio.ts` hands each only its own options and logics. */
export const REGISTRY = ENTRIES as Record<EngineName, unknown> as Readonly<Record<EngineName, Engine>>;

export const ENGINE_CHOICES = ['auto', ...ENGINES] as const;
export type EngineChoice = (typeof ENGINE_CHOICES)[number];

type OptionsByEngine = { readonly [Name in EngineName]?: ValuesOf<(typeof ENTRIES)[Name]['options']> };

/** All that decides how a problem is worked on: the engine, its budget and its options. */
export interface EngineOptions extends OptionsByEngine {
  readonly engine: EngineChoice;
  readonly limits: Limits;
}

/** Throws an `InputError` that names the engine's logics. `auto` has them all. */
export function checkSupport(engine: EngineChoice, logics: readonly Logic[]): void {
  if (engine === 'auto') return;
  for (const logic of logics) supportedLogic(logic, REGISTRY[engine].logics, `the engine ${engine}`);
}

export function countersOf(name: EngineName): string[] {
  return Object.entries(REGISTRY[name].counters).flatMap(([prefix, names]) => names.map((each) => `${prefix}.${each}`));
}
