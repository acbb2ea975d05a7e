/** What the rules of a labelled proof do, read from the root upwards. */
import { LABELLED_RULES, type LabelledRule } from '../../kernel/labelled-proof.js';
import type { DerivationNode } from './derivation-tree.js';
import { TEXT } from './proof-style.js';

const MEANINGS: Record<LabelledRule, string> = {
  id: 'x:a• and x:a° contradict each other, so the branch closes',
  'false-in': 'no world forces false, so the branch closes',
  'and-in': 'x:(A ∧ B)• gives x:A• and x:B•',
  'and-out': 'x:(A ∧ B)° gives one branch with x:A°, and one with x:B°',
  'or-in': 'x:(A ∨ B)• gives one branch with x:A•, and one with x:B•',
  'or-out': 'x:(A ∨ B)° gives x:A° and x:B°',
  'imp-in': 'x:(A ⊃ B)• gives one branch with x:A°, and one with x:B•',
  'imp-out': 'x:(A ⊃ B)° gives a new y with x ≤ y, y:A• and y:B°',
  'box-in': 'x:□A• and x R y give y:A•',
  'box-out': 'x:□A° gives new y and z with x ≤ y, y R z and z:A°',
  'dia-in': 'x:◇A• gives a new y with x R y and y:A•',
  'dia-out': 'x:◇A° and x R y give y:A°',
  mon: 'monotonicity: x:A• and x ≤ y give y:A•',
  'le-refl': '≤ is reflexive: x ≤ x',
  'le-trans': '≤ is transitive: x ≤ y and y ≤ z give x ≤ z',
  f1: 'forward confluence: x R y and x ≤ z give a new u with y ≤ u and z R u',
  f2: 'backward confluence: x R y and y ≤ z give a new u with x ≤ u and u R z',
  'r-ser': 'R is serial: x gets a new y with x R y',
  'r-refl': 'R is reflexive: x R x',
  'r-sym': 'R is symmetric: x R y gives y R x',
  'r-trans': 'R is transitive: x R y and y R z give x R z',
  'r-eucl': 'R is Euclidean: x R y and x R z give y R z',
};

/** The name and the meaning of each rule that the proof uses. */
export function labelledLegend(nodes: readonly DerivationNode[]): [name: string, meaning: string][] {
  const used = new Set(nodes.map(({ rule }) => rule));
  return LABELLED_RULES.filter((rule) => used.has(rule)).map((rule) => [TEXT.rule(rule), MEANINGS[rule]]);
}
