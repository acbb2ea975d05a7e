/** Counts the work of the code under mutation, so that a mutant that loops is stopped at the same point on any machine. */
import { isFunctionDeclaration, isLoop, isMethod } from '@babel/types';
import MagicString from 'magic-string';
import { nodesOf } from './syntax.js';

/** The source, with a report to `$meter` from each function, method and round of a loop. */
export function metered(source) {
  const text = new MagicString(source);
  for (const { node, owner } of nodesOf(source)) {
    if (isLoop(node)) text.appendLeft(node.body.start, '{$meter.spend(1);').prependRight(node.body.end, '}');
    else if (isFunctionDeclaration(node) || isMethod(node))
      text.appendLeft(node.body.start + 1, `$meter.enter('${owner}');`);
    // Without any loop, a mutant can ask for gigabytes.
    else if (node.type === 'NewExpression' && /Array$/.test(node.callee.name) && node.arguments.length === 1)
      text.appendLeft(node.arguments[0].start, '$meter.allocate(').appendLeft(node.arguments[0].end, ')');
  }
  return text.toString();
}

export class Meter {
  work = 0;
  limit = Infinity;
  /** While this is a set, it gathers the functions and methods that are entered. */
  entered = undefined;

  start(limit, entered) {
    Object.assign(this, { work: 0, limit, entered });
  }

  get isSpent() {
    return this.work > this.limit;
  }

  spend(work) {
    this.work += work;
    if (this.isSpent) throw new Error('the mutant does too much work');
  }

  enter(owner) {
    this.entered?.add(owner);
    this.spend(1);
  }

  allocate(length) {
    if (length > 0) this.spend(length / 16);
    return length;
  }
}
