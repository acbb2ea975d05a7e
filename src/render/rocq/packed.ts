/** Natural numbers as the strings that rocq/Export/Packed.v reads. That file describes the code. */
import { slices } from '../lines.js';

const REMEMBERED = 24;
const BASE = 32n;
const [LAST_DIGITS, OTHER_DIGITS] = [48, 80];
const LINE = 112;
/** Rocq recurses on the characters of a string. */
const LINES_IN_A_STRING = 16;

export class PackedNumbers {
  readonly #followers = new Map<bigint, bigint[]>();
  readonly #lines: string[] = [];
  #line: number[] = [];
  #last = 0n;

  push(value: bigint): void {
    const known = this.#followers.get(this.#last) ?? [];
    const place = known.indexOf(value);
    this.#write(place < 0 ? value + BigInt(REMEMBERED) : BigInt(place), LAST_DIGITS);
    known.splice(place < 0 ? REMEMBERED - 1 : place, 1);
    known.unshift(value);
    this.#followers.set(this.#last, known);
    this.#last = value;
  }

  /** With their quotes. */
  strings(): string[] {
    const lines = [...this.#lines, String.fromCharCode(...this.#line)];
    return slices(lines, LINES_IN_A_STRING).map((part) => `"${part.join('\n')}"`);
  }

  #write(code: bigint, digits: number): void {
    if (code >= BASE) this.#write(code / BASE, OTHER_DIGITS);
    if (this.#line.push(digits + Number(code % BASE)) < LINE) return;
    this.#lines.push(String.fromCharCode(...this.#line));
    this.#line = [];
  }
}
