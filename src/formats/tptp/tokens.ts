import { TokenCursor } from '../token-cursor.js';

const TOKEN =
  /<=>|<~>|\[\.\]|<\.>|==|#\w+|=>|<=|~\||~&|!=|(?:\$*|`)\w+|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|./suy;

export class TptpTokens extends TokenCursor {
  constructor(text: string, file: string) {
    super(text, file, { token: TOKEN });
  }

  override take(): string {
    const taken = super.take();
    if (this.current === "'") this.fail('the quoted name is never closed');
    return taken;
  }

  /** A word, or what stands in single quotes: `'a'` and `a` are the same name. A backquote makes a name of a capitalised word. */
  takeName(): string {
    if (!/^([\w']|`\w)/.test(this.current)) this.failExpecting('a name');
    const token = this.take();
    return token[0] === "'" ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token.replace('`', '');
  }

  /** TPTP allows round brackets about any term or type. */
  perhapsBracketed<T>(read: () => T): T {
    let brackets = 0;
    while (this.accept('(')) brackets++;
    const inside = read();
    for (; brackets > 0; brackets--) this.expect(')');
    return inside;
  }
}
