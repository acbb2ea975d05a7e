/** Which premise a saturation tries first. If that one closes, it takes the other. */
import { InputError } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';
import type { Random } from '../../support/random.js';
import { formulaOf } from './paper/formula-set.js';
import type { BranchOrder } from './paper/saturation.js';

/**
 * `left`, `right`, `late`, `random`, or two words of L and R such as `RL/L`. The first word is for labels that have a
 * past, from the third layer on, and the second for the others; a word's letters are dealt out to the subformulas in turn.
 * One word spells out a branch: it has a letter for each choice as it comes, and then goes on with L.
 * A list such as `L,LR/LLR` has such a word for each layer: those before the slash once, and the others in turn for ever.
 */
export function parseBranchOrder(text: string, random: Random): BranchOrder {
  if (text === 'random') return () => random.below(2) as 0 | 1;
  if (/^[LR]+$/.test(text)) {
    let made = 0;
    return () => (text[made++] === 'R' ? 1 : 0);
  }
  if (text.includes(',') && /^[LR]+(,[LR]+)*\/[LR]+(,[LR]+)*$/.test(text)) return byLayer(text);
  const named = new Map([
    ['left', 'L/L'],
    ['right', 'R/R'],
    ['late', 'R/L'],
  ]);
  const [, old, fresh] = /^([LR]+)\/([LR]+)$/.exec(named.get(text) ?? text) ?? [];
  if (old === undefined) {
    throw new InputError(
      `the branch order ${quoted(text)} is none of left, right, late, random, a word such as LLR, two such as RL/L, and a list such as L,LR/LLR`,
    );
  }
  return ({ label, polarised }) => {
    const word = label.pasts.length > 0 && label.layer.height >= 2 ? old : fresh;
    return word[formulaOf(polarised) % word.length] === 'R' ? 1 : 0;
  };
}

function byLayer(text: string): BranchOrder {
  const [prefix, period] = text.split('/').map((list) => list.split(','));
  const made: number[] = [];
  return ({
    label: {
      layer: { height },
    },
  }) => {
    const word = prefix[height] ?? period[(height - prefix.length) % period.length];
    made[height] = (made[height] ?? 0) + 1;
    return word[made[height] - 1] === 'R' ? 1 : 0;
  };
}
