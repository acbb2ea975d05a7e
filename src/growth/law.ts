/** The fitted laws of a walk's layers as a reader gets them, such as r (C s)ⁿ C. */

import { z } from 'zod';
import { Fit, type LayerLaws, NoLaw, type Walking } from '../endless/fit.js';
import type { Budget } from '../engines/budget.js';
import type { ClusterRecord, LabelRecord, SequentRecord } from '../engines/layers/index.js';
import { positiveWhole } from '../formats/option-schemas.js';
import type { Logic, PaperLogic, Problem } from '../formula/logic.js';
import { Abbreviations } from '../syntax/abbreviate.js';
import { OUR_NOTATION } from '../syntax/print.js';
import { layerUnder } from './layer-under-laws.js';
import { contentKey, hasCycle, letterNames, wordOf } from './layer-words.js';
import { piecesBetween } from './pumping.js';

const contentSchema = z.object({
  isReflexive: z.boolean(),
  /** The formulas of each label, with • for an input and ° for an output. */
  labels: z.array(z.array(z.string())),
});

export const lawSchema = z.object({
  /** It holds of these layers, and of all between. `to` is the last that was walked. */
  from: z.number().int().nonnegative(),
  to: positiveWhole,
  /** With k forms, the i-th is that of layer kn + i. A piece with a `shift` stands n + shift times, and any other once. */
  forms: z.array(z.array(z.object({ word: z.array(z.string()), shift: z.number().int().optional() }))).min(1),
  letters: z.array(contentSchema.extend({ name: z.string() })),
  /** What names such as #1 stand for in the letters' formulas. */
  abbreviations: z.array(z.tuple([z.string(), z.string()])),
});
export type Law = z.infer<typeof lawSchema>;
export type Letter = Law['letters'][number];
export type Form = Law['forms'][number];

/** Past the first, whose layers may be unlike the rest. */
const ROUNDS_TO_SETTLE = 8;

/** Until it has a name, a letter is its content as JSON. */
function letterOf({ isReflexive, labels }: z.infer<typeof contentSchema>): string {
  return JSON.stringify({ isReflexive, labels });
}

interface Spelling {
  readonly words: string[][];
  readonly abbreviations: Law['abbreviations'];
  readonly letterFor: (cluster: ClusterRecord) => string;
}

function spell({ store, layers }: SequentRecord): Spelling {
  const names = new Abbreviations(store, OUR_NOTATION);
  const texts = Array.from({ length: store.size }, (_, id) => names.printAsOperand(id));
  const formulasOf = ({ inputs, outputs }: LabelRecord): string[] => [
    ...inputs.map((formula) => `${texts[formula]}•`),
    ...outputs.map((formula) => `${texts[formula]}°`),
  ];
  const letters = new Map<string, string>();
  const letterFor = (cluster: ClusterRecord): string => {
    const { isReflexive, labels } = cluster;
    const key = contentKey(cluster);
    if (!letters.has(key)) letters.set(key, letterOf({ isReflexive, labels: labels.map(formulasOf).sort() }));
    return letters.get(key) as string;
  };
  return { words: layers.map((layer) => wordOf(layer, letterFor)), abbreviations: names.definitions(), letterFor };
}

/** The law's name for each cluster of the sequent, if it has one. */
export function clusterNames(law: Law, sequent: SequentRecord): (cluster: ClusterRecord) => string | undefined {
  const names = new Map(law.letters.map((letter) => [letterOf(letter), letter.name]));
  const { letterFor } = spell(sequent);
  return (cluster) => names.get(letterFor(cluster));
}

function fits(forms: readonly Form[], height: number, spelled: readonly string[]): boolean {
  const n = Math.floor(height / forms.length);
  let at = 0;
  for (const { word, shift } of forms[height % forms.length]) {
    const times = shift === undefined ? 1 : n + shift;
    if (times < 0) return false;
    for (let copy = 0; copy < times; copy++) if (word.some((letter) => letter !== spelled[at++])) return false;
  }
  return at === spelled.length;
}

function relettered(forms: readonly Form[], letters: ReadonlyMap<string, string>): Form[] {
  return forms.map((form) =>
    form.map((piece) => ({ ...piece, word: piece.word.map((letter) => letters.get(letter) ?? letter) })),
  );
}

/** The height of the first layer, from the law's first on, that differs from it in shape or in any formula. */
export function firstBreach(law: Law, sequent: SequentRecord): number | undefined {
  const forms = relettered(law.forms, new Map(law.letters.map((letter) => [letter.name, letterOf(letter)])));
  const breach = spell(sequent).words.findIndex((word, height) => height >= law.from && !fits(forms, height, word));
  return breach < 0 ? undefined : breach;
}

/** The law of a walk that was cut while it grew, if laws fit it. The time limit of `clock` holds for the fit's walks. */
export function lawOfWalk(
  problem: Problem<PaperLogic>,
  walking: Walking,
  walked: SequentRecord,
  clock?: Budget,
): Law | undefined {
  try {
    return spelledLaw(new Fit(problem, walking, clock).layerLaws(walked.layers.length), walked);
  } catch (error) {
    if (error instanceof NoLaw) return undefined;
    throw error;
  }
}

/** With the fewest forms. It is given only if it holds of at least the later half of the layers that were walked. */
export function spelledLaw(laws: LayerLaws, walked: SequentRecord): Law | undefined {
  const first = (laws.start + ROUNDS_TO_SETTLE) * laws.period;
  const layers = Array.from({ length: 2 * laws.period }, (_, at) => layerUnder(laws, first + at));
  const lawful = spell({ ...walked, layers }).words;
  const { words, abbreviations } = spell(walked);
  for (let period = 1; period <= laws.period; period++) {
    const forms = laws.period % period === 0 ? formsOf(lawful, first, period) : undefined;
    if (forms === undefined || !lawful.every((word, at) => fits(forms, first + at, word))) continue;
    const from = words.findLastIndex((word, height) => !fits(forms, height, word)) + 1;
    if (from > words.length / 2) continue;
    const letters = namedLetters(forms, walked.logic);
    const law = {
      from,
      to: words.length - 1,
      forms: relettered(forms, new Map(letters.map((letter) => [letterOf(letter), letter.name]))),
      letters,
      abbreviations,
    };
    // What is checked last is the law as it is stored and printed.
    if (firstBreach(law, walked) === undefined) return law;
  }
  return undefined;
}

/** `words` are those of the layers from the height `first` on. */
function formsOf(words: readonly string[][], first: number, period: number): Form[] | undefined {
  const forms: Form[] = [];
  for (let height = first; height < first + period; height++) {
    const pieces = piecesBetween(words[height - first], words[height - first + period]);
    if (pieces === undefined) return undefined;
    const n = Math.floor(height / period);
    forms[height % period] = pieces.map(({ word, times }) =>
      times === undefined ? { word: [...word] } : { word: [...word], shift: times - n },
    );
  }
  return forms;
}

/** The root is r. */
function namedLetters(forms: readonly Form[], logic: Logic): Letter[] {
  const contentOf = (letter: string): z.infer<typeof contentSchema> => contentSchema.parse(JSON.parse(letter));
  const [root, ...others] = new Set(forms.flat().flatMap(({ word }) => word));
  const names = letterNames(others, (letter) => hasCycle(contentOf(letter), logic));
  return [[root, 'r'], ...names].map(([letter, name]) => ({ name, ...contentOf(letter) }));
}
