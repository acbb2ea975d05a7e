/** A trial is one formula with everything that is done to it spelled out, so that it replays without its generator. */

import { KRUSKAL_OPTIONS } from '../engines/kruskal/options.js';
import { LAYER_OPTIONS, type LayerOptions, RULES } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import type { EngineChoice, EngineOptions } from '../engines/registry.js';
import { PHASES } from '../engines/theory/phase.js';
import type { Logic } from '../formula/logic.js';
import type { Random } from '../support/random.js';
import { printFormula } from '../syntax/print.js';
import type { FuzzCase } from './fuzz-case.js';
import { type Check, planChecks } from './oracles/registry.js';
import type { FuzzSettings } from './settings.js';

export interface Trial {
  readonly formula: string;
  readonly logic: Logic;
  /** For the engine under test, whose verdict is recorded. */
  readonly options: EngineOptions;
  readonly checks: readonly Check[];
  /** What counts as a hang, and as too much memory for a worker. */
  readonly hangSeconds: number;
  readonly megabytes: number;
}

export function trialFor(settings: FuzzSettings, subject: Omit<FuzzCase, 'generator'>, random: Random): Trial {
  const { formula, logic } = subject;
  const { hangAfter: hangSeconds, memory: megabytes } = settings;
  const optionsFor = (engine: EngineChoice, steps: number): EngineOptions => ({
    engine,
    limits: { steps, seconds: settings.timeout, megabytes: megabytes / 2 },
    ...(engine === 'lemmas' && {
      // The case's own run meets the search by depth only on hard formulas.
      lemmas: { byDepth: true, classical: random.chance(0.5), phase: random.pick([undefined, ...PHASES]) },
    }),
    ...((engine === 'kruskal' || engine === 'auto') && {
      kruskal: { audit: true, phase: random.pick(PHASES), tasks: random.pick(KRUSKAL_OPTIONS.tasks.words) },
    }),
    ...((engine === 'layers' || engine === 'auto') && { layers: subject.layers ?? layerOptions(settings, random) }),
  });
  const options = optionsFor(settings.engine, settings.steps);
  const checks = planChecks({ settings, subject, random, seed: random.below(2 ** 30), optionsFor });
  return { formula: printFormula(formula), logic, options, checks, hangSeconds, megabytes };
}

export function mindingTimeouts(trial: Trial): Trial {
  const checks = trial.checks.map((check) => (check.oracle === 'tool' ? { ...check, isTimeoutAFault: true } : check));
  return { ...trial, checks };
}

/** Exactly the user's, if any is set. Otherwise each departure from the defaults is rare, as few searches end under it. */
export function layerOptions(settings: FuzzSettings, random: Random): LayerOptions {
  const chosen = valuesIn(LAYER_OPTIONS, settings);
  if (Object.keys(chosen).length > 0) return { ...chosen, auditsRules: true };
  return {
    without: RULES.filter(() => random.chance(0.05)),
    auditsRules: true,
    blocking: random.chance(0.1) ? 'paper' : 'reuse',
    backjump: !random.chance(0.1),
  };
}
