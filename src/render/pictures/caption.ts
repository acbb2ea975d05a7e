/** What lets a reader restore the edges that a table or a picture leaves out. */
import { type Logic, requires } from '../../formula/logic.js';

const CLASS_KEYS = {
  own: 'Equivalent labels have the same formulas, letter and colour.',
  law: 'Each label has the letter of its cluster in the law. Equivalent labels have the same formulas and colour.',
};

export function tableCaption(logic: Logic): string {
  return omissionsIn(logic, 'edges of R are listed').join(' ');
}

/** One sentence a line. */
export function pictureCaption(
  logic: Logic,
  noun: 'world' | 'label' = 'world',
  letters: keyof typeof CLASS_KEYS = 'own',
): string[] {
  const hasRings = requires(logic, 'transitive') || requires(logic, 'euclidean');
  return [
    `R is solid and ≤ is dashed. ${noun === 'world' ? 'The root' : 'A suricata'} is bold.`,
    ...(noun === 'label' ? ['An input has •, and an output °.', CLASS_KEYS[letters]] : []),
    ...(hasRings ? [`${noun === 'world' ? 'Worlds' : 'Labels'} in one ring see each other, and themselves.`] : []),
    ...omissionsIn(logic, `${hasRings ? 'other ' : ''}edges of R are shown`),
  ];
}

function omissionsIn(logic: Logic, rest: string): string[] {
  const isReflexive = requires(logic, 'reflexive');
  if (requires(logic, 'transitive'))
    return [`Both relations are transitive, and ${isReflexive ? 'both are' : '≤ is'} reflexive.`];
  return ['≤ is reflexive and transitive.', isReflexive ? `R is reflexive. All other ${rest}.` : `All ${rest}.`];
}
