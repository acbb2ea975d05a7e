/** Logics as users name them. */
import { InputError } from '../formula/input-error.js';
import { AXIOM_LETTERS, FRAME_CONDITIONS, LOGICS, type Logic, logicWith, PAPER_LOGICS } from '../formula/logic.js';
import { quoted } from '../formula/user-text.js';

/** One logic or several, as `--logic` takes them and as runs store them. */
export type LogicChoice = Logic | 'both' | 'all' | `${Logic},${string}`;

/** Those that are no list of axioms. As in the classical case, B is TB and not KB. */
const PROPER_NAMES = new Map<string, Logic>([
  ['ib', 'iktb'],
  ['is4', 'is4'],
  ['is5', 'is5'],
  ['mipc', 'is5'],
]);

/** Such as IKT, ID4 or IKB45. */
const LIST_OF_AXIOMS = /^i(?=[kdtb])k?d?t?b?4?5?$/;

/** By any of its usual names, in any letter case. */
export function findLogic(text: string): Logic | undefined {
  const name = text.trim().toLowerCase();
  if (PROPER_NAMES.has(name) || !LIST_OF_AXIOMS.test(name)) return PROPER_NAMES.get(name);
  return logicWith(FRAME_CONDITIONS.filter((condition) => name.includes(AXIOM_LETTERS[condition])));
}

export function logicNamed(text: string): Logic {
  const logic = findLogic(text);
  if (logic === undefined) throw new InputError(`${quoted(text.trim())} is none of the logics ${LOGICS.join(', ')}`);
  return logic;
}

/** A list keeps its order, and has each logic once, under its main name. */
export function logicChoiceNamed(text: string): LogicChoice {
  const word = text.trim().toLowerCase();
  if (word === 'both' || word === 'all') return word;
  return [...new Set(text.split(',').map(logicNamed))].join(',') as LogicChoice;
}

export function isLogicChoice(value: unknown): value is LogicChoice {
  if (typeof value !== 'string') return false;
  return value === 'both' || value === 'all' || value.split(',').every((name) => findLogic(name) === name);
}

export function logicsOf(choice: LogicChoice): readonly Logic[] {
  if (choice === 'both') return PAPER_LOGICS;
  return choice === 'all' ? LOGICS : (choice.split(',') as Logic[]);
}

/** Such as "IK, IKD and IT". */
export function namesOf(logics: readonly Logic[]): string {
  const names = logics.map((logic) => logic.toUpperCase());
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}
