/** The words of the Walk view. They put the paper's definitions in short, and the paper has the last word. */
import type { Rule } from '../../engines/layers/index.js';

export interface Term {
  readonly name: string;
  /** How it stands in a text. */
  readonly pattern: RegExp;
  readonly meaning: string;
}

const term = (name: string, meaning: string, pattern = `${name}s?`): Term => ({
  name,
  meaning,
  pattern: new RegExp(`(?<![\\p{L}-])(${pattern})(?!\\p{L})([,.:;]?)`, 'iu'),
});

export const WORDS: readonly Term[] = [
  term(
    'label',
    'A would-be world, with a number and formulas. An input A• is to be forced there, and an output A° is not. A label sees those that R leads to. Where x ≤ y, x is a past of y, and y a future of x.',
  ),
  term('layer', 'The labels that R connects. They form a tree of clusters. ≤ leads from a layer to the later ones.'),
  term('cluster', 'Labels that all see each other, or else a label on its own.'),
  term(
    'unhappy',
    'A formula that lacks what would bear it out. After saturation that is an output □A° whose label sees no A°, or an output (A ⊃ B)° whose label does not have both A• and B°. ¬A is A ⊃ ⊥. A layer with no unhappy formula is happy.',
    'unhappy|happy',
  ),
  term(
    'lift',
    'To make an unhappy formula happy by a new layer, which copies the labels of the last one with their inputs. For □A°, the copy of its label sees a new label with A°. For (A ⊃ B)°, that copy gets A• and B°; if the label lay in a cluster with a cycle, the copy stands between two copies of that cluster.',
    'lift(?:s|ed|ing)?(?! order)',
  ),
  term(
    'suricata',
    'The label that a lift gives its output to. Right after the lift it is the only label of the new layer with an output. It is bold in the picture.',
  ),
  term(
    'seed',
    'A layer as it was after its lift and the loop rules, before saturation. Loop rules compare a newly lifted layer with the seeds of the earlier ones.',
  ),
  term(
    'saturation',
    'Applying all rules that need no new layer: taking formulas apart, passing the content of each □A• on, and giving each ◇A• a witness, which is a label with A• that it sees. Where a rule has two premises, there are several saturations.',
    'saturations?|saturated|witness(?:es)?',
  ),
  term('equivalent', 'Two labels with the same inputs and the same outputs.'),
  term(
    'repeat',
    'A label y of the new layer repeats a label x of a seed if the two are equivalent, and a future of x sees y. For suricatas, the same kind of lift must have made both, and after a ⊃-lift the tree that starts at x must embed in the one that starts at y.',
  ),
  term(
    'embedding',
    'A one-to-one map of labels that takes each cluster to an equivalent one, and under which one cluster sees another exactly if their images do.',
  ),
  term(
    'loop rule',
    'A rule that keeps a layer small. It takes two labels of which the first sees the second, and makes the interval from the first up to the second into one cluster. To fire is to be applied.',
    'loop rules?|interval',
  ),
  term('twins', 'Equivalent labels in one cluster, or immediate children of one label.'),
  term(
    'simulated',
    'An earlier layer simulates a layer if it can follow each path of it, along R and against R, through equivalent labels. A simulated layer needs no lift, so the walk ends.',
    'simulate[sd]',
  ),
  term(
    'axiomatic',
    'Some label has ⊥•, or a formula both as an input and as an output. No model fits that, and the branch closes.',
    'axiomatic|close[sd]',
  ),
  term(
    'branch order',
    'Which premise saturation tries first: left, right, or late, which takes the right one at labels with a past from the third layer on, and the left one elsewhere. If that closes, it tries the other.',
  ),
  term(
    'lift order',
    'What Step and Play lift: the unhappy formula nearest the root of the layer, the deepest, the widest, which adds most labels, or the one at or nearest after the suricata.',
  ),
];

export const RULE_TERMS: Readonly<Record<Rule, Term>> = {
  dia: term(
    '◇-loop',
    'In saturation, x sees an equivalent label y that has a ◇A•, and no label from x to y has a past. The interval becomes a cluster, and y is merged into x.',
  ),
  leaf: term(
    'leaf loop',
    'A leaf y of the new layer repeats a leaf x of a seed, and the suricata repeats that seed’s. From the future x′ of x up to y becomes a cluster, and y is merged into x′. The suricata must not lie between them.',
  ),
  box: term(
    '□-loop',
    'After lifting a □, the suricata y repeats an earlier suricata x. From the future x′ of x up to y becomes a cluster, which y stays outside.',
  ),
  imp: term(
    '⊃-loop',
    'As the □-loop, but after lifting a ⊃, where the tree that starts at x must embed in the one that starts at y.',
  ),
  triangle: term(
    'triangle loop',
    'Two futures x′ and y of one label of a seed both repeat it, x′ sees y, and the suricata repeats that seed’s. The interval becomes a cluster, and y is merged into x′. The suricata must not lie between them.',
  ),
  shrink: term(
    'shrink',
    'As printed, it merges any twins, which is unsound. Repaired, it merges only twins in one cluster, and deletes a subtree without the suricata if that maps into a sibling’s.',
  ),
};

const TERMS = [...Object.values(RULE_TERMS), ...WORDS];

interface Piece {
  readonly text: string;
  readonly term?: Term;
  /** The punctuation after a term, which must not begin a line. */
  readonly stop?: string;
}

/** The text in pieces. Where a term first stands, that is a piece of its own. */
export function glossed(text: string): Piece[] {
  const found = TERMS.flatMap((term) => {
    const match = term.pattern.exec(text);
    if (match === null) return [];
    const [whole, word, stop] = match;
    return [{ piece: { text: word, term, stop }, start: match.index, end: match.index + whole.length }];
  }).sort((a, b) => a.start - b.start);
  const pieces = found.flatMap(({ piece, start }, at) => [{ text: text.slice(found[at - 1]?.end ?? 0, start) }, piece]);
  return [...pieces, { text: text.slice(found.at(-1)?.end ?? 0) }];
}
