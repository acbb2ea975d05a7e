/**
 * The grammar of release 0.2 for ASCII text, by recursive descent and with no help from the product.
 * Gives the tree as `inFull` writes it, or nothing if that release refused the text.
 */
const TOKEN = /\|[-=|]|&&|<[-=]>|[-=]>|\[\]|<>|\\[A-Za-z]+|[A-Za-z_][\w']*|\S/g;
const PREFIXES = { '~': 'not', '[]': 'box', box: 'box', '\\Box': 'box', '<>': 'dia', dia: 'dia' };
const LEVELS = [
  ['iff', ['<->', '<=>']],
  ['imp', ['->', '=>', '\\to']],
  ['or', ['|', '||', 'v']],
  ['and', ['&', '&&']],
];
const CLOSERS = { '(': ')', '[': ']' };

export function asReleased(text) {
  const tokens = text.match(TOKEN) ?? [];
  const takes = (...spellings) => spellings.includes(tokens[0]) && tokens.shift();
  const refuse = () => {
    throw new SyntaxError();
  };
  const operand = () => {
    const token = tokens.shift() ?? refuse();
    if (token in PREFIXES) return `${PREFIXES[token]}(${operand()})`;
    if (token === 'true' || token === 'false') return `<${token}>`;
    if (!(token in CLOSERS)) return /^[A-Za-z_]/.test(token) ? token : refuse();
    const inner = formula(0);
    return takes(CLOSERS[token]) ? inner : refuse();
  };
  const formula = (level) => {
    if (level === LEVELS.length) return operand();
    const [kind, spellings] = LEVELS[level];
    let left = formula(level + 1);
    while (takes(...spellings)) left = `${kind}(${left}, ${formula(level < 2 ? level : level + 1)})`;
    return left;
  };
  try {
    const first = formula(0);
    const whole = takes('|-', '|=') ? `imp(${first}, ${formula(0)})` : first;
    // It refused some mixtures of arrows beside "v". All are left out here.
    const mayBeAmbiguous = /\bv\b/.test(text) && /<[-=]>/.test(text);
    return tokens.length === 0 && !mayBeAmbiguous ? whole : undefined;
  } catch {
    return undefined;
  }
}
