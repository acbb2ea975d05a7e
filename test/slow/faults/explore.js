/** Faults that make `finite` a claim about fewer chains than there are, each with the check that must catch it. */
import { fault } from './fault.js';

const planted = (check, name, file, from, to) => ({ check, ...fault('explore', name, `src/${file}`, from, to) });
const [CHAIN, EVERY_CHAIN, EVERY_STATE, TRANSITIONS, TRIGGERS] = [
  'chain',
  'every-chain',
  'every-state',
  'transitions',
  'triggers',
].map((name) => `engines/layers/explore/${name}.ts`);

export const EXPLORE_FAULTS = [
  planted('smallFormulas', 'a skipped saturation', CHAIN, 'backjump: false', 'backjump: true'),
  planted(
    'smallFormulas',
    'a skipped lift',
    EVERY_CHAIN,
    'top.liftsLeft = link.unhappy.length',
    'top.liftsLeft = Math.max(1, link.unhappy.length - 1)',
  ),
  planted('walks', 'orders that forget a premise', CHAIN, "word.replace(/L+$/, '')", "word.replace(/R?L*$/, '')"),
  planted(
    'symmetries',
    'a wrong symmetry',
    'growth/symmetries.ts',
    "part.right.kind === 'false'",
    "part.left.kind === 'false'",
  ),
  planted(
    'equalStates',
    'states without the triggers of the □- and ⊃-loops',
    TRIGGERS,
    "if (isOn(lifting, rules)) add('suricata', '');",
    '',
  ),
  planted('equalStates', 'states without the triggers of the leaf loop', TRIGGERS, "isOn('leaf', rules)", 'false'),
  planted(
    'equalStates',
    'states without the triggers of the triangle loop',
    TRIGGERS,
    'if (hasTriangles)',
    'if (false)',
  ),
  planted(
    'equalStates',
    'a cache that reads the wrong triggers',
    TRANSITIONS,
    'pattern.colour === colour',
    'pattern.colour !== colour',
  ),
  planted(
    'layersOfStates',
    'a stop on trial that is never checked',
    EVERY_STATE,
    '[this.#unfoundedStops(), 0]',
    '[[], 0]',
  ),
];
