import { parse } from '@babel/parser';
import { isClass, isFunction, isTSType, VISITOR_KEYS } from '@babel/types';

const NEVER_RUN = /^(Import|TSInterface|TSTypeAlias|TSDeclare|TSEnum)/;

/** Each node that runs, with its parent, and the name of the top-level declaration or the method that it is in. */
export function nodesOf(source) {
  const found = [];
  const visit = (node, parent, outer) => {
    if (isTSType(node) || NEVER_RUN.test(node.type) || node.declare) return;
    const owner = ownerOf(node, parent, outer);
    found.push({ node, parent, owner });
    for (const key of VISITOR_KEYS[node.type]) {
      if (key === 'key' && !node.computed) continue;
      for (const child of [node[key]].flat()) if (child) visit(child, node, owner);
    }
  };
  visit(parse(source, { sourceType: 'module', plugins: ['typescript'] }).program, undefined, '');
  return found;
}

function ownerOf(node, parent, outer) {
  if (parent?.type === 'ClassBody' && node.key) {
    const { id, name } = node.key;
    return `${outer}.${id ? `#${id.name}` : name}`;
  }
  const declares = isClass(node) || isFunction(node) || node.type === 'VariableDeclarator';
  return outer === '' && declares ? (node.id?.name ?? '') : outer;
}
