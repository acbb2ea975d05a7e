/** The verdict that the comments at the head of a problem let one expect. */
import { type Logic, STRONGEST_LOGIC, WEAKEST_LOGIC } from '../../formula/logic.js';
import { type ClassicalStatus, carriedOver, systemNamed } from '../classical-status.js';
import type { Entry } from '../entry.js';

/** Whether a status makes a theorem of what is decided: of the conjecture, or else of the negated premises. */
const OF_CONJECTURE = new Map([
  ['theorem', true],
  ['contradictoryaxioms', true],
  ['non-theorem', false],
  ['countersatisfiable', false],
]);
const OF_PREMISES = new Map([
  ['unsatisfiable', true],
  ['satisfiable', false],
]);

interface Problem {
  readonly isModal: boolean;
  readonly hasConjecture: boolean;
  /** The system that its `logic` statement names. */
  readonly named: Logic | undefined;
}

/** Without modalities, a classical status holds in every system. */
const WEAKEST_AND_STRONGEST = [WEAKEST_LOGIC, STRONGEST_LOGIC];

/** ILTP's header gives the intuitionistic status. TPTP's own `Status` line is the classical one, in the file's system. */
export function expectedIn(text: string, { isModal, hasConjecture, named }: Problem): Entry['expected'] {
  const statuses = hasConjecture ? OF_CONJECTURE : OF_PREMISES;
  const statusAfter = (line: RegExp): boolean | undefined => statuses.get(line.exec(text)?.[1].toLowerCase() ?? '');
  const intuitionistic = isModal ? undefined : statusAfter(/^%[ \t]*Status[ \t]*\(intuit\.\)[ \t]*:[ \t]*(\S+)/im);
  const isTheorem = statusAfter(/^%[ \t]*Status[ \t]*:[ \t]*(\S+)/im);
  const systems = isModal ? (named ? [named] : []) : WEAKEST_AND_STRONGEST;
  const table = hasConjecture && isTheorem === undefined ? qmltpTable(text) : [];
  const classically = carriedOver(isTheorem === undefined ? table : systems.map((system) => ({ system, isTheorem })));
  return (logic, translated) => {
    if (intuitionistic === true) return 'valid';
    return intuitionistic === false && !translated ? 'invalid' : classically(logic, translated);
  };
}

/** A row's three columns differ only for quantifiers. In some files they contradict each other, and then say nothing. */
function qmltpTable(text: string): ClassicalStatus[] {
  const statuses: ClassicalStatus[] = [];
  for (const [, name, cells] of text.matchAll(
    /^%[ \t]+(K|D|T|S4|S5)((?:[ \t]+(?:Theorem|Non-Theorem|Unsolved)){3})/gm,
  )) {
    const claims = new Set(cells.match(/\S*Theorem/g));
    if (claims.size === 1) statuses.push({ system: systemNamed(name) as Logic, isTheorem: claims.has('Theorem') });
  }
  return statuses;
}
