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

const FRESH = { logic: 'is4', without: [], lifts: [] } as const;

/** `count` lifts are added under the walk's order. */
export const WALKS: Readonly<Record<string, { readonly state: Partial<State>; readonly count: number }>> = {
  "Kurucz's walk": {
    state: { ...FRESH, formula: KURUCZ, branch: 'late', order: 'root', lifts: ['0', '1', '2', '7', '10'] },
    count: 0,
  },
  'A walk that grows for ever': {
    state: { ...FRESH, formula: '¬(□◇a ∧ □◇b ∧ □¬¬□c)', branch: 'left', order: 'widest' },
    count: 5,
  },
  'Another, in IK4': {
    state: { ...FRESH, formula: '¬(◇⊤ ∧ □◇⊤ ∧ □¬¬□a)', logic: 'ik4', branch: 'left', order: 'root' },
    count: 5,
  },
};
