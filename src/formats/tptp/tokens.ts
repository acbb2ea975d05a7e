import { InputError, type Place, placeIn } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';

const SKIPPED = /[\s\u200b]+|%.*|\/\*[\s\S]*?\*\//y;
const TOKEN =
  /<=>|<~>|\[\.\]|<\.>|==|#\w+|=>|<=|~\||~&|!=|\/\*|\$*\w+|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|./suy;

/** TPTP's tokens, one at a time, without white space and comments. */
export class TptpTokens {
  readonly #text: string;
  readonly #file: string;
  #offset = 0;
  /** The token in view; '' at the end. */
  current = '';

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
    this.take();
  }

  /** Where the token in view stands. Counting lines is slow, so that waits until the place is wanted. */
  mark(): () => Place {
    const offset = this.#offset;
    return () => placeIn(this.#text, offset, { file: this.#file });
  }

  /** For a fault that shows only after the token in view is taken. */
  failHere(): (problem: string) => never {
    const place = this.mark();
    return (problem) => {
      throw new InputError(problem, place());
    };
  }

  fail(problem: string): never {
    return this.failHere()(problem);
  }

  failExpecting(wanted: string): never {
    this.fail(`expected ${wanted}, but found ${this.current === '' ? 'the end of the file' : quoted(this.current)}`);
  }

  take(): string {
    const taken = this.current;
    this.#offset += taken.length;
    for (SKIPPED.lastIndex = this.#offset; SKIPPED.test(this.#text); ) this.#offset = SKIPPED.lastIndex;
    TOKEN.lastIndex = this.#offset;
    this.current = TOKEN.exec(this.#text)?.[0] ?? '';
    if (this.current === '/*') this.fail('the comment is never closed');
    if (this.current === "'") this.fail('the quoted name is never closed');
    return taken;
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.take();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.failExpecting(`"${token}"`);
  }

  /** A word, or what stands in single quotes: `'a'` and `a` are the same name. */
  takeName(): string {
    if (!/^[\w']/.test(this.current)) this.failExpecting('a name');
    const token = this.take();
    return token[0] === "'" ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token;
  }
}
