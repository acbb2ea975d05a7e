/** A proof as one file of SMT-LIB, for any solver and for a reader. */
import type { Colour, EndlessProof } from '../endless-kernel/proof.js';
import { itemsOf } from '../endless-kernel/sentences.js';
import { PREAMBLE } from '../endless-kernel/solver.js';
import { visible } from '../formula/user-text.js';
import { variantText } from './variant-text.js';

/** `visible` leaves no line break in a user's text, so nothing gets out of a comment. */
const comment = (line: string): string => `; ${visible(line)}`.trimEnd();

function heading(proof: EndlessProof): string[] {
  const { formula, logic, formulas, colours, period } = proof;
  const content = ({ inputs, outputs }: Colour): string =>
    [...inputs.map((at) => `${formulas[at]} •`), ...outputs.map((at) => `${formulas[at]} °`)].join(', ') || 'nothing';
  return [
    `In ${logic.toUpperCase()}, this formula has an infinite chain of layers, of which none is axiomatic or simulated:`,
    `  ${formula}`,
    `That is about the procedure of Girlando, Kuznets, Marin and Straßburger, with ${variantText(proof)}.`,
    '',
    'Each sentence below is asserted negated, so every (check-sat) must answer unsat. Run `z3 FILE` or `cvc5 --incremental FILE`.',
    'By induction on the height, the sentences say that the algorithm makes each layer from the one below as the laws',
    'describe it, and that no layer is axiomatic or simulated.',
    '',
    `A layer is a pair (p, n) of a phase and a round, and its height is ${period}n + p. The constant n stands for any round.`,
    `A label is a pair (k, b) of a kind and a birth. The j-th label that is born in layer (p, b) has the kind ${period}j + p.`,
    'It keeps that name in its first copy at each lift. A bound label x appears as x.k and x.b, and so does a bound layer.',
    'Some quantifiers have instances written beside them. Those change no meaning, and only help the solver.',
    '',
    'The laws:',
    '  (colour p n k b)          the colour of a label in the saturated layer, or 0 if it has none of that name',
    '  (sees p n k b l c)        (k, b) R (l, c) there; seedColour and seedSees say the same of the seed',
    '  (future p n k b q m l c)  the label (l, c) of the seed (q, m) is ≤ (k, b)',
    '  (apart p n k b q m l c)   no simulation pairs (k, b) with (l, c) of the lower layer (q, m)',
    '  (unmatched p n k b l c)   in the seed, the tree of (k, b) does not map to (l, c)',
    'Names such as sees.3.12 are the state of the top layer after a step, here in layer 3.',
    '',
    'The subformulas. (input.3 c) says that the colour c has formula 3 as an input, and likewise for outputs:',
    ...formulas.map((text, at) => `  ${at}: ${text}`),
    '',
    'The colours, each a set of input (•) and output (°) formulas:',
    ...colours.map((colour, at) => `  ${at + 1}: ${content(colour)}`),
  ];
}

export function smtFileOf(proof: EndlessProof): string {
  const blocks = itemsOf(proof).map((item) =>
    'definitions' in item
      ? [comment(item.about), ...item.definitions]
      : [
          comment(`Sentence "${item.name}": ${item.about}`),
          '(push 1)',
          `(assert (not ${item.sentence}))`,
          '(check-sat)',
          '(pop 1)',
        ],
  );
  return [heading(proof).map(comment), PREAMBLE, ...blocks].map((lines) => lines.join('\n')).join('\n\n');
}
