import type { State } from './state.js';

const KURUCZ = '□(a ⊃ ◇b ∧ ◇c) ∧ □¬¬d ∧ □¬¬e ⊃ ⊥';

/** By group, and then by name. */
export const EXAMPLES = {
  Axioms: {
    k1: '□(a ⊃ b) ⊃ □a ⊃ □b',
    k2: '□(a ⊃ b) ⊃ ◇a ⊃ ◇b',
    k3: '◇(a ∨ b) ⊃ ◇a ∨ ◇b',
    k4: '(◇a ⊃ □b) ⊃ □(a ⊃ b)',
    k5: '◇⊥ ⊃ ⊥',
    t: '(□a ⊃ a) ∧ (a ⊃ ◇a)',
    b: '(a ⊃ □◇a) ∧ (◇□a ⊃ a)',
    four: '(□a ⊃ □□a) ∧ (◇◇a ⊃ ◇a)',
    five: '(◇a ⊃ □◇a) ∧ (◇□a ⊃ □a)',
  },
  Separating: {
    'excluded middle': 'a ∨ ¬a',
    duality: '◇a ↔ ¬□¬a',
    '¬¬ shift': '□¬¬a ⊃ ¬¬□a',
    seriality: '□a ⊃ ◇a',
    convergence: '◇□a ⊃ □◇a',
    "Kurucz's": KURUCZ,
  },
} as const;

const FRESH = {
  notation: '',
  logic: 'is4',
  branch: 'left',
  order: 'root',
  without: [],
  shrink: 'repaired',
  world: undefined,
  label: undefined,
} as const;
const PROVED = 'On the command line, birel walk --prove proves that this chain never ends.';
const THE_REPAIR = 'Choose the repaired shrink under Rules, and this branch stays open.';

export interface WalkExample {
  readonly name: string;
  /** It stays up while the formula and the logic do, so it names the settings that it speaks of. */
  readonly shows: string;
  readonly state: Partial<State>;
}

/** By group. */
export const WALKS: Readonly<Record<string, readonly WalkExample[]>> = {
  Ends: [
    {
      name: "Kurucz's walk",
      shows:
        'This formula broke the first published procedure. After the lifts at 0, 1, 2, 7 and 10 under the branch order late, the leaf loop fires. Step on by the lift order root, and the walk ends in layer 11. With leaf off, each layer gains two labels instead.',
      state: { ...FRESH, formula: KURUCZ, branch: 'late', lifts: ['0', '1', '2', '7', '10'] },
    },
  ],
  'Never ends': [
    {
      name: 'Counterexample in IS4',
      shows: `A counterexample to the paper’s termination theorem in IS4, of 8 symbols. With every rule on and the lift order root, layer n has 3n labels from layer 1 on, and none is simulated. Yet the formula has a countermodel of one world. ${PROVED}`,
      state: { ...FRESH, formula: '¬□◇◇¬¬□a', lifts: ['0', '3', '7', '13', '22'] },
    },
    {
      name: 'Counterexample in IK4',
      shows: `A counterexample to the paper’s termination theorem in IK4, of 9 symbols. With every rule on and the lift order root, layer n has 2n − 1 labels from layer 1 on, and none is simulated. Yet the formula has a countermodel of two worlds. ${PROVED}`,
      state: { ...FRESH, formula: '□◇¬¬□a ⊃ □a', logic: 'ik4', lifts: ['0', '1', '4', '8', '13'] },
    },
  ],
  Unsound: [
    {
      name: 'Printed shrink in IS4',
      shows: `As printed, shrink is unsound: it closes every branch of this invalid formula. In layer 8 it merges the twins 21 and 23, so that one label sees both c• and ¬d°, and layer 9 closes. ${THE_REPAIR}`,
      state: {
        ...FRESH,
        formula: '¬□(p ⊃ □¬d) ∧ □(p ⊃ ¬(◇c ∧ ◇d)) ⊃ □(p ⊃ □¬c)',
        shrink: 'as-printed',
        lifts: ['0', '1+1', '3', '5', '8', '9', '15', '19', '24'],
      },
    },
    {
      name: 'Printed shrink in IK4',
      shows: `As printed, shrink is unsound: it closes every branch of this invalid formula. In layer 4 it merges the twins 8 and 9. So the □-loop makes 8 see itself, which gives it ⊥•. ${THE_REPAIR}`,
      state: { ...FRESH, formula: '¬□□⊥ ∧ □□□⊥ ⊃ □⊥', logic: 'ik4', shrink: 'as-printed', lifts: ['0', '1', '2', '6'] },
    },
  ],
};
