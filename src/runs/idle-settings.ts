/** Settings of the paper's search that others make idle. Commands refuse them, so no printed command may have them. */
import { isOn, PAIR_RULES, type RuleOptions } from '../engines/layers/options.js';

/** Each by its name, with the reason. */
export function idleSettings(settings: RuleOptions & { readonly layers?: unknown }): Map<string, string> {
  const idle = new Map<string, string>();
  if (settings.layers === 1) idle.set('lift', 'has no effect on a single layer');
  // Rules of one's own may still call those that are off.
  if (settings.rules !== undefined) return idle;
  if (!isOn('shrink', settings)) idle.set('shrink', 'has no effect on the search, as that rule is off');
  if (!PAIR_RULES.some((rule) => isOn(rule, settings)))
    idle.set('repetition', `has no effect on the search, as the rules ${PAIR_RULES.join(', ')} are off`);
  return idle;
}
