import { TokenCursor } from '../token-cursor.js';

const TOKEN =
  /<=>|<~>|\[\.\]|<\.>|==|#\w+|=>|<=|~\||~&|!=|\$*\w+|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|./suy;

export class TptpTokens extends TokenCursor {
  constructor(text: string, file: string) {
    super(text, file, { token: TOKEN });
  }

  override take(): string {
    const taken = super.take();
    if (this.current === "'") this.fail('the quoted name is never closed');
    return taken;
  }

  /** A word, or what stands in single quotes: `'a'` and `a` are the same name. */
  takeName(): string {
    if (!/^[\w']/.test(this.current)) this.failExpecting('a name');
    const token = this.take();
    return token[0] === "'" ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token;
  }
}
