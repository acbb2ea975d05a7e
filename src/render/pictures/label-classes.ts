/** The definition "Equivalent labels": those with the same inputs and the same outputs. */
import type { LabelRecord } from '../../engines/layers/index.js';
import type { LabelClass } from './diagram.js';

const LETTERS = 'ABCDEFGHJKLMNPQSTUVWXYZ';
/** Light enough for black text. They differ in brightness too, which is all that greyscale keeps. */
const TINTS = [
  '#f0f0f0',
  '#c9b79c',
  '#a6d8f5',
  '#fbf49c',
  '#7fcdb0',
  '#f4b6d2',
  '#b5a8e6',
  '#d3efb5',
  '#ef9a85',
  '#f6c56b',
  '#7fb0e0',
  '#c2c95f',
];
const GOLDEN_ANGLE = 2.39996;

/** Classes are named in the order in which they are asked for. */
export function classifier(): (label: LabelRecord) => LabelClass {
  const classes = new Map<string, LabelClass>();
  return ({ inputs, outputs }) => {
    const key = `${inputs} ${outputs}`;
    if (!classes.has(key)) classes.set(key, { name: nameOf(classes.size), colour: tintOf(classes.size) });
    return classes.get(key) as LabelClass;
  };
}

/** A to Z, and then AA. I and O would pass for digits, and R is the relation. */
function nameOf(index: number): string {
  let name = '';
  for (let rest = index; rest >= 0; rest = Math.floor(rest / LETTERS.length) - 1)
    name = LETTERS[rest % LETTERS.length] + name;
  return name;
}

function tintOf(index: number): string {
  const channel = (third: number): string =>
    Math.round(190 + 12 * (index % 3) + 40 * Math.cos(index * GOLDEN_ANGLE + (third * 2 * Math.PI) / 3)).toString(16);
  return TINTS[index] ?? `#${[0, 1, 2].map(channel).join('')}`;
}
