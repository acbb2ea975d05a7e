/** Another engine decides the same problem. */

import { z } from 'zod';
import type { Claim } from '../../engines/engine.js';
import type { LayerOptions } from '../../engines/layers/index.js';
import type { EngineName, EngineOptions } from '../../engines/registry.js';
import { engineOptionsSchema } from '../../formats/option-schemas.js';
import type { Formula } from '../../formula/formula.js';
import { occurrencesOf, operandsOf } from '../../formula/traverse.js';
import { importModule } from '../../rules/import-module.js';
import { logicsFor } from '../engine-logics.js';
import { isGuided, seeksUnsoundness, studiesLayers } from '../settings.js';
import { CHEAP_BONUS, evidenceIn, type Opinion, type Oracle } from './oracle.js';

export const engineCheckSchema = z.object({
  oracle: z.literal('engine'),
  options: engineOptionsSchema,
  skipsValid: z.boolean().optional(),
});
type EngineCheck = z.infer<typeof engineCheckSchema>;

/** Whoever studies the layered engine will wait longer for it. */
const CROSS_STEPS = { aimed: 14_000, sampled: 15_000, chosen: 200_000 } as const;
/** A small budget would all go to one branch order, where the other often ends at once. */
const SHARE_BEFORE_RESTART = 0.5;
/** The share of the budget within which a user's rule must fire, for the search to go on. */
const SHARE_TO_FIRE = 0.1;
/** Most of the layered engine is its loop rules and clusters, which few formulas reach without guidance. */
const LOOP_BONUS = 5;
/** The model finder needs a WebAssembly solver for each size, which makes it the dearest oracle. */
const MODEL_FINDER_SHARE = 1 / 16;

export const otherEngines: Oracle<EngineCheck> = {
  plan({ settings, subject, random, optionsFor }) {
    const { engine, sample, steps, crossSteps, crossCheck = [] } = settings;
    const by = (options: EngineOptions): EngineCheck => ({ oracle: 'engine', options });
    const meets = (name: EngineName, share: number): boolean => crossCheck.includes(name) || random.chance(share);
    const isStudied = studiesLayers(settings);
    const isAimed = subject.layers !== undefined;
    const byLayers = (budget: number): EngineCheck => {
      const options = optionsFor('layers', budget);
      if (!isStudied && budget <= CROSS_STEPS.sampled)
        return by(withLayerOptions(options, { firstSlice: Math.ceil(budget * SHARE_BEFORE_RESTART) }));
      if (!seeksUnsoundness(settings)) return by(options);
      const stepsToFire = settings.rules && Math.ceil(budget * SHARE_TO_FIRE);
      return { ...by(withLayerOptions(options, { stepsToFire })), skipsValid: true };
    };
    const checks = [
      meets('lemmas', engine === 'lemmas' ? sample : 1) && by(optionsFor('lemmas', steps)),
      engine !== 'layers' &&
        (isStudied ||
          isAimed ||
          random.chance(!isGuided(settings) && mayLoop(subject.formula) ? sample * LOOP_BONUS : sample)) &&
        byLayers(crossSteps ?? CROSS_STEPS[isStudied ? 'chosen' : isAimed ? 'aimed' : 'sampled']),
      meets('bounded', sample * MODEL_FINDER_SHARE) &&
        by({ ...optionsFor('bounded', steps), bounded: { maxWorlds: 4, enumerate: false } }),
      engine !== 'kruskal' && meets('kruskal', sample * CHEAP_BONUS) && by(optionsFor('kruskal', steps)),
    ];
    return checks.filter((check) => check && logicsFor(check.options.engine).includes(subject.logic));
  },
  async consult({ options, skipsValid }, { decision, decideAgain }) {
    // A loop rule can go wrong only on an invalid formula, but a test for simulated layers on any.
    const rules = options.layers?.rules;
    if (skipsValid && decision.verdict === 'valid' && !(rules && (await importModule(rules)).simulates))
      return 'abstains';
    const skipsUnfolding = options.engine === 'layers' && decision.verdict === 'invalid';
    const rival = await decideAgain(skipsUnfolding ? withLayerOptions(options, { skipsUnfolding }) : options);
    return compareClaims(decision, rival);
  },
  // A smaller formula is settled before the restart, and would hide a fault that showed only after it.
  variantsOf: ({ options }) =>
    options.layers?.firstSlice && !options.layers.startsRight
      ? [{ oracle: 'engine', options: withLayerOptions(options, { startsRight: true }) }]
      : [],
  nameOf: ({ options }) => options.engine,
};

function withLayerOptions(options: EngineOptions, more: LayerOptions): EngineOptions {
  return { ...options, layers: { ...options.layers, ...more } };
}

/** A cheap guess at whether one layer can repeat itself: a box over a diamond, at most one connective apart. */
function mayLoop(formula: Formula): boolean {
  const isOrHasDiamond = (part: Formula): boolean =>
    part.kind === 'dia' || operandsOf(part).some(({ kind }) => kind === 'dia');
  return occurrencesOf(formula).some((part) => part.kind === 'box' && isOrHasDiamond(part.operand));
}

type SignedClaim = Claim & { readonly engine: string };

export function compareClaims(one: SignedClaim, other: SignedClaim): Opinion {
  for (const claim of [one, other])
    if (claim.verdict === 'unknown' && claim.rejected)
      return { kind: 'unsound-simulation', signature: 'the kernel rejects the countermodel', message: claim.reason };
  const [refuting, rival] = one.verdict === 'invalid' ? [one, other] : [other, one];
  if (refuting.verdict === 'invalid' && rival.verdict === 'valid') {
    const message = `${rival.engine} says valid, but ${refuting.engine} has a countermodel`;
    return { kind: 'disagreement', signature: message, message, ...evidenceIn(refuting) };
  }
  if (refuting.verdict === 'invalid' && rival.verdict === 'unknown' && rival.closed) {
    const signature = 'the layered search closes every branch, but there is a countermodel';
    return { kind: 'unsound-closure', signature, message: signature, ...evidenceIn(refuting) };
  }
  return one.verdict === 'unknown' || other.verdict === 'unknown' ? 'cannot tell' : 'agrees';
}
