/** The mutants of a source file: every small change of the kinds below, one at a time. */
import { isLoop } from '@babel/types';
import { nodesOf } from './syntax.js';

const OTHER_OPERATORS = {
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['*'],
  '**': ['*'],
  '&': ['|'],
  '|': ['&', '^'],
  '^': ['&'],
  '<<': ['>>'],
  '>>': ['<<'],
  '>>>': ['<<'],
  '+=': ['-='],
  '-=': ['+='],
  '|=': ['=', '^='],
  '&=': ['=', '|='],
  '&&': ['||'],
  '||': ['&&'],
};
const OTHER_METHOD = { every: 'some', some: 'every', min: 'max', max: 'min', ceil: 'floor', floor: 'ceil' };
const COMPARISON = /^([<>]=?|[!=]==)$/;
const DELETABLE = /^(Expression|If|For|ForOf|ForIn|While|DoWhile|Switch|Return|Throw|Break|Continue)Statement$/;
const DELETED = ';';

/** The changes at one node: each is a stretch of the source, and the text to put in its place. */
function* changesAt(node, parent, source) {
  const text = ({ start, end }) => source.slice(start, end);
  const each = (stretch, ...texts) => texts.map((to) => [stretch, to]);
  const withoutEach = (items) =>
    items.map(({ start, end }) => [{ start, end: end + (source[end] === ',' ? 1 : 0) }, '']);

  if (DELETABLE.test(node.type)) yield [node, DELETED];
  if (node === parent?.test && parent.type !== 'SwitchCase') {
    yield* isLoop(parent) ? each(node, 'false') : each(node, 'true', 'false', `!(${text(node)})`);
  } else if (COMPARISON.test(node.operator) && parent.type !== 'LogicalExpression') {
    yield* each(node, 'true', 'false');
  }

  switch (node.type) {
    case 'LogicalExpression':
    case 'BinaryExpression':
    case 'AssignmentExpression': {
      const { left, operator, right } = node;
      const start = source.indexOf(operator, left.end);
      yield* each({ start, end: start + operator.length }, ...(OTHER_OPERATORS[operator] ?? []));
      if (node.type === 'LogicalExpression') yield* each(node, `(${text(left)})`, `(${text(right)})`);
      break;
    }
    case 'UnaryExpression':
      if ('!-~'.includes(node.operator)) yield [{ start: node.start, end: node.start + 1 }, ''];
      break;
    case 'UpdateExpression':
      yield [node, text(node).replace(node.operator, node.operator === '++' ? '--' : '++')];
      break;
    case 'NumericLiteral':
      yield* each(node, `${node.value + 1}`, node.value < 1 ? `(${node.value - 1})` : `${node.value - 1}`);
      break;
    case 'BooleanLiteral':
      yield [node, `${!node.value}`];
      break;
    case 'StringLiteral':
    case 'TemplateLiteral':
      if (node !== parent.source) yield [node, node.value === '' ? "'?'" : "''"];
      break;
    case 'ArrayExpression':
      yield* withoutEach(node.elements);
      break;
    case 'ObjectExpression':
      yield* withoutEach(node.properties);
      break;
    case 'CallExpression': {
      const { object, property } = node.callee;
      if (Object.hasOwn(OTHER_METHOD, property?.name)) yield [property, OTHER_METHOD[property.name]];
      if (/^(every|some|has|includes|is[A-Z].*)$/.test((property ?? node.callee).name))
        yield* each(node, 'true', 'false');
      if (/^(toReversed|toSorted|sort|slice|filter|fill)$/.test(property?.name)) yield [node, text(object)];
      if (/^(abs|sign)$/.test(property?.name)) yield [node, `(${text(node.arguments[0])})`];
      break;
    }
  }
}

/**
 * A mutant's `name` is the declaration that it is in, and its line with the change marked: `f: if (x «< → <=» y) {`.
 * It holds no file or line number, so that it lasts while other code changes.
 */
export function mutantsOf(source) {
  const seen = new Set();
  const namesakes = new Map();
  const mutants = [];
  for (const { node, parent, owner } of nodesOf(source)) {
    for (const [{ start, end }, to] of changesAt(node, parent, source)) {
      const change = `${start} ${end} ${to}`;
      if (seen.has(change)) continue;
      seen.add(change);
      const [before, from, after] = [source.slice(0, start), source.slice(start, end), source.slice(end)];
      const shown = to === '' || to === DELETED ? 'deleted' : firstLine(to);
      const line = `${before.slice(before.lastIndexOf('\n') + 1)}«${firstLine(from)} → ${shown}»${after.split('\n', 1)}`;
      const name = `${owner}: ${line.trim()}`;
      const count = (namesakes.get(name) ?? 0) + 1;
      namesakes.set(name, count);
      mutants.push({ name: count === 1 ? name : `${name} (${count})`, owner, source: before + to + after });
    }
  }
  return mutants;
}

const firstLine = (text) => text.replace(/\n.*/s, ' …');
