/** Settings of the paper's search that others make idle. Commands refuse them, so no printed command may have them. */
import { isOn, PAIR_RULES, parseSchedule, type RuleOptions } from '../engines/layers/index.js';

interface Settings extends RuleOptions {
  readonly branch?: unknown;
  readonly lift?: string;
  readonly layers?: unknown;
}

/** Each by its name, with the reason. */
export function idleSettings(settings: Settings): Map<string, string> {
  const idle = new Map<string, string>();
  if (settings.lift !== undefined && settings.branch !== 'random' && !isRandom(settings.lift))
    idle.set('seed', 'has no effect, as neither the branch order nor the lift order is random');
  if (settings.layers === 1) idle.set('lift', 'has no effect on a single layer');
  // Rules of one's own may still call those that are off.
  if (settings.rules !== undefined) return idle;
  if (!isOn('shrink', settings)) idle.set('shrink', 'has no effect on the search, as that rule is off');
  if (!PAIR_RULES.some((rule) => isOn(rule, settings)))
    idle.set('repetition', `has no effect on the search, as the rules ${PAIR_RULES.join(', ')} are off`);
  return idle;
}

function isRandom(lift: string): boolean {
  const { prefix, period } = parseSchedule(lift);
  return [...prefix, ...period].some(({ choose }) => choose === 'random');
}
