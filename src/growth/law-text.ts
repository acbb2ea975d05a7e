/** A suspect's law in words, for the terminal and the report. */
import { variantText } from '../endless/variant-text.js';
import type { EndlessProof } from '../endless-kernel/proof.js';
import { type Logic, requires } from '../formula/logic.js';
import type { Form, Law, Letter } from './law.js';
import { BRACKETS } from './pumping.js';
import type { Suspicion } from './triple.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function formText(form: Form): string {
  const pieces = form.map(({ word, shift }) => {
    const text = word.join(' ');
    if (shift === undefined) return text;
    const digits = `${Math.abs(shift)}`.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
    return `${word.length === 1 ? text : `(${text})`}ⁿ${shift === 0 ? '' : (shift < 0 ? '⁻' : '⁺') + digits}`;
  });
  return pieces.join(' ').replaceAll('[ ', '[').replaceAll(' ]', ']');
}

/** A suspect's law is looked for when it is reduced. Until then, only its shape is known. */
export function lawLines({ law, manner, shape }: Pick<Suspicion, 'law' | 'manner' | 'shape'>, logic: Logic): string[] {
  if (manner === 'saturation') return ['It has no law of layers, as the growth lies within one layer.'];
  if (!law && shape !== undefined) return [`Its last layers repeat pieces of the shape ${shape}.`];
  if (law === undefined) return [];
  if (law === null) return ['No law was found: its layers do not grow by one more copy of fixed pieces each period.'];
  const { from, to, forms, letters } = law;
  const layerName = (offset: number): string =>
    `${forms.length === 1 ? '' : forms.length}n${offset === 0 ? '' : ` + ${offset}`}`;
  const isTree = forms.flat().some(({ word }) => word.includes(BRACKETS.open));
  return [
    `The law of its layers, checked on each from ${from} to ${to}, the last that was walked:`,
    ...[
      ...forms.map((form, offset) => `layer ${layerName(offset)} = ${formText(form)}`),
      `Each letter is a cluster, and sees those after it${isTree ? '; [ ] holds a side branch, which sees nothing outside' : ''}. • marks an input, and ° an output.`,
      ...letters.map((letter) => `${letter.name}: ${contentText(letter, logic)}`),
      ...abbreviationLines(law),
    ].map((line) => `  ${line}`),
  ];
}

function contentText({ labels, isReflexive }: Letter, logic: Logic): string {
  const listed = (formulas: readonly string[]): string => formulas.join(', ') || 'nothing';
  if (labels.length === 1) {
    const loop = requires(logic, 'reflexive') ? '' : ` that ${isReflexive ? 'sees' : 'does not see'} itself`;
    return `one label${loop}, with ${listed(labels[0])}`;
  }
  const shared = labels[0].filter((formula) => labels.every((label) => label.includes(formula)));
  const own = labels.map((label) => `one adds ${listed(label.filter((formula) => !shared.includes(formula)))}`);
  return `${labels.length} labels, each with ${listed(shared)}; ${own.join('; ')}`;
}

/** Those that a letter uses, or that one of these does. A name's meaning uses only earlier names. */
function abbreviationLines({ letters, abbreviations }: Law): string[] {
  const namesIn = (text: string): string[] => text.match(/#\d+/g) ?? [];
  const used = new Set(letters.flatMap(({ labels }) => labels.flat().flatMap(namesIn)));
  const lines: string[] = [];
  for (const [name, meaning] of abbreviations.toReversed()) {
    if (!used.has(name)) continue;
    for (const inner of namesIn(meaning)) used.add(inner);
    lines.unshift(`${name} = ${meaning}`);
  }
  return lines;
}

/** What became of the attempt to prove that a walk never ends. No line if none was made. */
export function proofLines({ proof, doubt }: { readonly proof?: EndlessProof; readonly doubt?: string }): string[] {
  if (proof !== undefined)
    return [`Proved endless, with ${variantText(proof)}: Z3 confirmed each sentence of the proof.`];
  return doubt === undefined ? [] : [`It is not proved endless, as ${doubt}.`];
}
