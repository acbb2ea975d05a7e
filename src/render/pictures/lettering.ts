/** What stands in a picture's nodes, and what goes into the legend under it. */

import type { Notation } from '../../syntax/print.js';
import { filledLines, slices } from '../lines.js';
import { type Diagram, type DiagramNode, type LabelClass, type Note, nodesOf } from './diagram.js';

/** How a format writes text. */
export interface Script {
  readonly notation: Notation;
  /** Of written text. Too much does less harm than too little. */
  widthOf(text: string): number;
  /** Words of our own. */
  prose(text: string): string;
  math(text: string): string;
  note(note: Note): string;
  id(node: DiagramNode): string;
  className(name: string): string;
  /** Between the notes of a line. */
  readonly space: string;
  /** Between the entries of a line in the legend. */
  readonly wideSpace: string;
  /** For sets of formulas. */
  readonly setNames: readonly string[];
}

export interface Density {
  readonly atomsALine: number;
  /** A label shows only its number and its class, side by side or one above the other. */
  readonly bareLabels?: 'flat' | 'upright';
}

export interface Lettering {
  readonly lines: ReadonlyMap<DiagramNode, readonly string[]>;
  /** The legend and the caption. */
  readonly paragraphs: readonly string[];
}

/** A set gets a name if the legend is then shorter by this many formulas. */
const LEAST_SAVING = 4;
const LONGEST_SHARED_LINE = 280;

export function letter(diagram: Diagram, script: Script, { atomsALine, bareLabels }: Density): Lettering {
  const lines = new Map<DiagramNode, string[]>();
  const classes = new Map<LabelClass, readonly Note[]>();
  let isAnyLeftOut = false;
  for (const node of nodesOf(diagram)) {
    const { labelClass } = node;
    const notes = (labelClass && classes.get(labelClass)) ?? node.notes(script.notation);
    if (labelClass) classes.set(labelClass, notes);
    const shown = labelClass && bareLabels ? [] : notes.filter(({ isCompound }) => !isCompound);
    isAnyLeftOut ||= shown.length < notes.length;
    const names = [script.id(node), ...(labelClass ? [script.className(labelClass.name)] : [])];
    lines.set(node, [
      ...(bareLabels === 'upright' ? names : [names.join(script.space)]),
      ...slices(shown, atomsALine).map((line) => line.map(script.note).join(script.space)),
    ]);
  }
  return {
    lines,
    paragraphs: [
      ...(isAnyLeftOut ? legendOf(classes, script) : []),
      ...diagram.legend(script.notation).map(([name, meaning]) => script.math(`${name} = ${meaning}`)),
      ...(diagram.caption ? [script.prose(diagram.caption.join(' '))] : []),
    ],
  };
}

/** What each class has. As in the paper, formulas that always come together are one set, with a name. */
function legendOf(classes: ReadonlyMap<LabelClass, readonly Note[]>, script: Script): string[] {
  const listed = [...classes]
    .map(([{ name }, notes]) => ({ name, formulas: notes.map(script.note) }))
    .filter(({ formulas }) => formulas.length > 0)
    .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  const holders = new Map<string, number[]>();
  for (const [at, { formulas }] of listed.entries())
    for (const formula of formulas) if (holders.get(formula)?.push(at) === undefined) holders.set(formula, [at]);
  const together = new Map<string, { formulas: string[]; uses: number }>();
  for (const [formula, all] of holders)
    if (together.get(`${all}`)?.formulas.push(formula) === undefined)
      together.set(`${all}`, { formulas: [formula], uses: all.length });
  const sets = [...together.values()]
    .map(({ formulas, uses }) => ({ formulas, saving: (formulas.length - 1) * (uses - 1) - 1 }))
    .filter(({ saving }) => saving >= LEAST_SAVING)
    .sort((a, b) => b.saving - a.saving)
    .slice(0, script.setNames.length)
    .map(({ formulas }, at) => ({ name: script.setNames[at], formulas }));
  const named = new Set(sets.flatMap(({ formulas }) => formulas));
  const entries = listed.map(({ name, formulas }) => {
    const own = sets.filter((set) => formulas.includes(set.formulas[0])).map((set) => set.name);
    return `${script.className(name)}: ${[...formulas.filter((formula) => !named.has(formula)), ...own].join(', ')}`;
  });
  const hasAtomsOnly = [...classes.values()].flat().every(({ isCompound }) => !isCompound);
  if (hasAtomsOnly) entries[0] = `The atoms of ${entries[0]}`;
  return packed([...entries, ...sets.map(({ name, formulas }) => `${name} = ${formulas.join(', ')}`)], script);
}

/** Short entries share a line. */
function packed(entries: readonly string[], script: Script): string[] {
  return filledLines(entries, `;${script.wideSpace}`, (line) => script.widthOf(line) <= LONGEST_SHARED_LINE);
}
