/** Characters that typesetting, a word processor or an input method puts in the place of those that were meant. */
import { QUOTED_ATOM } from './spellings.js';

/** Mathematical letters in italics, sans serif and typewriter type. Bold or script ones may be meant as other letters. */
const LETTERS = '𝐴-𝑧ℎ𝛢-𝜛𝖠-𝗓𝘈-𝘻𝙰-𝚣𝟢-𝟫𝟶-𝟿';
const FULL_WIDTH = '！-～';
const DASHES = '‐-―−';
const VARIANTS = new RegExp(`${QUOTED_ATOM.source}|[${LETTERS}${FULL_WIDTH}${DASHES}]`, 'gu');
/** NFKC would merge `\phi` with `\varphi`, and leave the dashes. */
const BEYOND_NFKC: Readonly<Record<string, string>> = { 𝜖: 'ϵ', 𝜗: 'ϑ', 𝜙: 'ϕ' };
const DASH = new RegExp(`[${DASHES}]`);

export const NOT_ASCII = /[^\0-\x7f]/;
export const SUBSCRIPTS = /_?([₀-₉ₐ-ₒₕ-ₜᵢ-ᵥⱼ]+)/g;

/** Reads `𝑝 –> ｐ` as `p -> p`. Columns stay, and so do quoted atoms. */
export function withOrdinaryCharacters(text: string, isKept: (character: string) => boolean = () => false): string {
  if (!NOT_ASCII.test(text)) return text;
  return text.replace(VARIANTS, (found, quoted) => {
    if (quoted !== undefined || isKept(found)) return found;
    return DASH.test(found) ? '-' : (BEYOND_NFKC[found] ?? found.normalize('NFKC'));
  });
}

/** Reads `p₁` as `p_1`. */
export function withOrdinarySubscripts(name: string): string {
  if (!NOT_ASCII.test(name)) return name;
  return name.replace(SUBSCRIPTS, (_, subscript: string) => `_${subscript.normalize('NFKC')}`);
}

/** Cyrillic and Greek letters, each before the Latin one that it looks like. */
const TWINS = 'аaеeоoрpсcуyхxіiјjѕsԛqАAВBЕEКKМMНHОOРPСCТTХXΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo';

/** The same for names that a reader would hardly tell apart, such as `p`, a bold `p` and a Cyrillic one. */
export function lookOf(name: string): string {
  if (!NOT_ASCII.test(name)) return name;
  return name
    .normalize('NFKC')
    .replace(/[\ufe00-\ufe0f]/g, '')
    .replace(/[Α-ԛ]/g, (letter) => (TWINS.includes(letter) ? TWINS[TWINS.indexOf(letter) + 1] : letter));
}
