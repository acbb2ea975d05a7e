import { InputError, type Place, placeIn } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

/** How a format's text falls into tokens. `token` and `skipped` are sticky. */
export interface Lexicon {
  readonly token: RegExp;
  /** White space or one comment. Default: the comments of TPTP. */
  readonly skipped?: RegExp;
  /** The tokens in which letter case means nothing. */
  readonly caseless?: RegExp;
}

const SKIPPED = /[\s\u200b]+|%.*|\/\*[\s\S]*?\*\//y;

/** A file's tokens, one at a time, without white space and comments. */
export class TokenCursor {
  protected offset = 0;
  protected written = '';
  /** The token in view, in lower case if its case means nothing; '' at the end. */
  current = '';

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lexicon: Lexicon,
  ) {
    this.take();
  }

  placeOf(offset: number): Place {
    return placeIn(this.text, offset, { file: this.file });
  }

  /** Where the token in view stands. Counting lines is slow, so that waits until the place is wanted. */
  mark(): () => Place {
    const { offset } = this;
    return () => this.placeOf(offset);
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
    this.fail(`expected ${wanted}, but found ${this.current === '' ? 'the end of the file' : quoted(this.written)}`);
  }

  take(): string {
    const { token, skipped = SKIPPED, caseless } = this.lexicon;
    const taken = this.current;
    this.offset += this.written.length;
    for (skipped.lastIndex = this.offset; skipped.test(this.text); ) this.offset = skipped.lastIndex;
    if (this.text.startsWith('/*', this.offset)) this.fail('the comment is never closed');
    token.lastIndex = this.offset;
    this.written = token.exec(this.text)?.[0] ?? '';
    this.current = caseless?.test(this.written) ? this.written.toLowerCase() : this.written;
    return taken;
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.take();
    return true;
  }

  expect(...tokens: string[]): void {
    for (const token of tokens) if (!this.accept(token)) this.failExpecting(`"${token}"`);
  }
}
