/** The library's functions that search, and so may take long. */

import { z } from 'zod';
import { withInheritedCountermodel } from '../decide/across-cube.js';
import type { EndlessCheck } from '../decide/check-endless.js';
import { safeBudgetMegabytes } from '../decide/heap-room.js';
import { DEFAULT_MEGABYTES } from '../engines/budget.js';
import type { RuleOptions } from '../engines/layers/index.js';
import { checkSupport, ENGINE_CHOICES, type EngineChoice } from '../engines/registry.js';
import { supportedLogic } from '../engines/supported-logics.js';
import { namedLogicSchema } from '../formats/option-schemas.js';
import { USUAL_LOGIC } from '../formats/questions.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { LOGICS, type Logic, PAPER_LOGICS } from '../formula/logic.js';
import { USUAL_EXPLORE_STEPS } from '../growth/explore.js';
import type { ExploreLine } from '../growth/explore-line.js';
import { DRAWINGS, type Drawing } from '../render/pictures/draw.js';
import { widthFor } from '../render/pictures/width.js';
import { idleSettings } from '../runs/idle-settings.js';
import { checkOptions, NATURAL, POSITIVE, WHOLE } from '../support/check-options.js';
import { logicNamed } from '../syntax/logic-names.js';
import { isRandomWalk } from '../walks/is-random.js';
import { parseLayerRange } from '../walks/layer-range.js';
import type { FullWalkLine } from '../walks/walk-line.js';
import { USUAL_WALK } from '../walks/walk-result.js';
import { RULE_CHOICE, type RuleChoice, readied, threads } from './dispatch.js';
import { NOTATION, type Notation, notationIn } from './notation.js';
import { type Cube, type DecideTask, TASKS } from './tasks.js';

interface SearchOptions {
  /** Default: `is4`. */
  readonly logic?: Logic;
  /** How the formula and any assumptions are spelled. Results are in birel's own notation. */
  readonly notation?: Notation;
  /** Seconds. Default: no limit. */
  readonly timeout?: number;
  /** A budget that gives the same result on every machine. Default: as for the command. */
  readonly steps?: number;
  /** Once it aborts, the work stops and the promise rejects with its reason. */
  readonly signal?: AbortSignal;
}

export interface DecideOptions extends SearchOptions {
  /** Default: `auto`. */
  readonly engine?: EngineChoice;
  /** Decide the negative translation, and so the formula's classical validity. */
  readonly translate?: 'negative';
  /** Formulas that hold at every world. */
  readonly assume?: readonly string[];
  /** Take some time to make the countermodel small, or to find a proof in the paper's calculus. */
  readonly readable?: boolean;
}

export interface CubeOptions extends Omit<DecideOptions, 'logic'> {
  /** Draw the cube too. */
  readonly draw?: Drawing;
  /** For `tikz` and `latex`, as `--width`. */
  readonly width?: string;
}

/** These options, with the logic under any of its names, such as `IKT`. */
type WithAnyName<Options> = Omit<Options, 'logic'> & {
  readonly logic?: Logic | `${'i' | 'I'}${string}` | 'mipc' | 'MIPC';
};

/** They mean what the flags of `birel explore` mean. */
export interface ExploreOptions extends SearchOptions, RuleChoice {}

/** They mean what the flags of `birel walk` mean. */
export interface WalkOptions extends ExploreOptions {
  readonly branch?: string;
  readonly lift?: string;
  readonly layers?: number;
  readonly seed?: number;
  readonly explain?: boolean;
  readonly prove?: boolean;
  readonly draw?: Drawing | 'smt';
  readonly formulas?: boolean;
  readonly drawLayers?: string;
  readonly width?: string;
}

/** What `birel walk --json` prints, with the picture if one was asked for. */
export interface Walk extends FullWalkLine {
  readonly picture?: string;
  /** About the picture, such as that its text is too small to read. */
  readonly warnings?: readonly string[];
}

const SEARCH_OPTIONS = { notation: NOTATION, timeout: POSITIVE, steps: POSITIVE, signal: z.instanceof(AbortSignal) };
const DECISION_OPTIONS = {
  ...SEARCH_OPTIONS,
  engine: z.enum(ENGINE_CHOICES),
  translate: z.enum(['negative']),
  assume: z.array(z.string()),
  readable: z.boolean(),
};
const DECIDE_OPTIONS = { logic: namedLogicSchema, ...DECISION_OPTIONS };
const CUBE_OPTIONS = { ...DECISION_OPTIONS, draw: z.enum(DRAWINGS), width: z.string() };
const EXPLORE_OPTIONS = { logic: namedLogicSchema, ...SEARCH_OPTIONS, ...RULE_CHOICE };
const WALK_OPTIONS = {
  ...EXPLORE_OPTIONS,
  branch: z.string(),
  lift: z.string(),
  layers: WHOLE,
  seed: NATURAL,
  explain: z.boolean(),
  prove: z.boolean(),
  draw: z.enum([...DRAWINGS, 'smt']),
  formulas: z.boolean(),
  drawLayers: z.string(),
  width: z.string(),
};

/** Most formulas take far less, and handing one to a thread would take longer than deciding it. This is about 10 ms. */
const AT_ONCE = { characters: 5000, steps: 60_000 } as const;
const MS_BETWEEN_PAUSES = 20;

let pausedAt = 0;

function checkText(formula: unknown): void {
  if (typeof formula !== 'string') throw new InputError('the formula must be a string');
}

const megabytes = (): number => Math.min(DEFAULT_MEGABYTES, safeBudgetMegabytes());

/** JSON has no `Infinity`, and a thread's task travels as JSON. */
const limitOf = (amount: number | undefined): number | undefined => (amount === Infinity ? undefined : amount);

function taskOf(formula: string, options: Omit<DecideOptions, 'logic'>): Omit<DecideTask, 'logic'> {
  const { engine = 'auto', timeout, steps, translate, assume = [], readable } = options;
  return {
    formula,
    assume,
    notation: notationIn(options),
    engine,
    limits: { seconds: limitOf(timeout), steps: limitOf(steps), megabytes: megabytes() },
    translate: translate !== undefined,
    certificate: readable ? 'readable' : 'as found',
  };
}

/**
 * Gives what `birel decide --json --certificate` prints. All but the quickest work is done on a worker thread.
 * Rejects with an `InputError` if the formula or an option is bad.
 */
export async function decide(formula: string, options: WithAnyName<DecideOptions> = {}): Promise<ResultLine> {
  checkText(formula);
  checkOptions(options, DECIDE_OPTIONS);
  const { logic = USUAL_LOGIC, steps, readable, signal } = options;
  const task: DecideTask = { ...taskOf(formula, options), logic: logicNamed(logic) };
  const { engine, assume, limits } = task;
  // Otherwise a loop over small formulas would keep timers and signals waiting as long as one large formula.
  if (performance.now() - pausedAt > MS_BETWEEN_PAUSES) {
    await new Promise(setImmediate);
    pausedAt = performance.now();
  }
  signal?.throwIfAborted();
  // The bounded engine needs CaDiCaL, and only the thread's copy of that survives bundling.
  if (!readable && engine !== 'bounded' && formula.length + assume.join().length <= AT_ONCE.characters) {
    const result = await TASKS.decide({
      ...task,
      limits: { ...limits, steps: Math.min(AT_ONCE.steps, steps ?? Infinity) },
    });
    signal?.throwIfAborted();
    if (result.verdict !== 'unknown' || (steps ?? Infinity) <= AT_ONCE.steps) return result;
  }
  return threads.run('decide', task, { signal });
}

/** Says where the formula holds, as `birel decide --logic all` does, on a worker thread. The budgets are for each logic. */
export async function decideCube(formula: string, options: CubeOptions = {}): Promise<Cube> {
  checkText(formula);
  checkOptions(options, CUBE_OPTIONS);
  const task = { ...taskOf(formula, options), draw: options.draw, width: widthFor(options.draw, options.width) };
  checkSupport(task.engine, LOGICS);
  const cube = await threads.run('decideCube', task, { signal: options.signal });
  return { ...cube, results: cube.results.map((result) => withInheritedCountermodel(result, cube.results)) };
}

/** The same as `birel walk` refuses. */
function refuseIdleOptions(options: Omit<WalkOptions, 'logic'>, isRandom: boolean): void {
  if (options.formulas && options.draw === undefined) throw new InputError('formulas needs draw');
  if (options.drawLayers !== undefined && options.draw === undefined) throw new InputError('drawLayers needs draw');
  if (options.seed !== undefined && !isRandom)
    throw new InputError('seed has no effect, as neither branch nor lift is random');
}

function refuseIdleSettings(settings: RuleOptions & Pick<WalkOptions, 'layers' | 'lift'>): void {
  for (const [name, why] of idleSettings(settings))
    if (settings[name as keyof typeof settings] !== undefined) throw new InputError(`${name} ${why}`);
}

/** Follows one chain of layers of the paper's search, on a worker thread. */
export async function walk(formula: string, options: WithAnyName<WalkOptions> = {}): Promise<Walk> {
  checkText(formula);
  checkOptions(options, WALK_OPTIONS);
  const { signal, timeout, logic: name = USUAL_LOGIC, rules: _file, ...rest } = options;
  const logic = logicNamed(name);
  const { branch = USUAL_WALK.branch, lift = USUAL_WALK.lift, seed = USUAL_WALK.seed, steps = USUAL_WALK.steps } = rest;
  refuseIdleOptions(rest, isRandomWalk({ branch, lift }));
  const { rules, guest } = await readied(options, signal);
  refuseIdleSettings({ ...rules, layers: rest.layers, lift: rest.lift });
  return threads.run(
    'walk',
    {
      ...rest,
      ...rules,
      formula,
      notation: notationIn(options),
      logic,
      branch,
      lift,
      seed,
      width: widthFor(rest.draw, rest.width),
      drawLayers: rest.drawLayers === undefined ? undefined : parseLayerRange(rest.drawLayers),
      limits: { seconds: limitOf(timeout), steps: limitOf(steps), megabytes: megabytes() },
    },
    { signal, guest },
  );
}

/** Follows every chain of layers of the paper's search, on a worker thread, and gives what `birel explore --json` prints. */
export async function explore(formula: string, options: WithAnyName<ExploreOptions> = {}): Promise<ExploreLine> {
  checkText(formula);
  checkOptions(options, EXPLORE_OPTIONS);
  const { signal, timeout, steps = timeout === undefined ? USUAL_EXPLORE_STEPS : undefined } = options;
  const logic = supportedLogic(logicNamed(options.logic ?? USUAL_LOGIC), PAPER_LOGICS, 'explore');
  const { rules, guest } = await readied(options, signal);
  refuseIdleSettings(rules);
  const task = {
    formula,
    notation: notationIn(options),
    logic,
    rules,
    limits: { seconds: limitOf(timeout), steps: limitOf(steps) },
  };
  return threads.run('explore', task, { signal, guest });
}

/** Checks the proof in a result of `walk` or `explore`, or in a finding, on a worker thread. */
export async function checkEndless(claim: object, options: Pick<SearchOptions, 'signal'> = {}): Promise<EndlessCheck> {
  checkOptions(options, { signal: SEARCH_OPTIONS.signal });
  return threads.run('checkEndless', claim, options);
}
