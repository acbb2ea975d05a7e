/** A labelled proof as derivation trees for ebproof. One that is too large for a page is cut into named parts. */
import type { Abbreviations } from '../../formula/abbreviate.js';
import type { Fact } from '../../kernel/labelled-proof.js';
import type { DerivationNode } from './derivation-tree.js';
import { LATEX, printFacts } from './proof-style.js';

/** In symbols and in sequents. The estimate may be off, so each tree is also scaled down if it has to be. */
const PAGE = { width: 100, height: 30 } as const;
const RULE_WIDTH = 6;

interface Extent {
  readonly width: number;
  readonly height: number;
}

/** `nodes` are in pre-order. */
export function latexTrees(nodes: readonly DerivationNode[], names: Abbreviations): string[] {
  const sequents = new Map(nodes.map((node, at) => [node, sequentOf(node, at === 0, names)]));
  const cuts = cutsIn(nodes, (node) => widthOf(sequents.get(node) as string));
  const parts = nodes.filter((node, at) => at === 0 || cuts.has(node));
  const nameOf = new Map(parts.map((node, at) => [node, `\\mathcal{D}_{${at}}`]));
  // Recursion is safe here: no part is higher than a page.
  const commands = (node: DerivationNode, part: DerivationNode): string[] =>
    node !== part && cuts.has(node)
      ? [`\\hypo{${nameOf.get(node)}}`, `\\infer[no rule]1{${sequents.get(node)}}`]
      : [
          ...node.premises.flatMap((premise) => commands(premise, part)),
          `\\infer${node.premises.length}[$${LATEX.rule(node.rule)}$]{${sequents.get(node)}}`,
        ];
  return parts.map((part, at) =>
    [
      '\\begin{center}\\begin{adjustbox}{max width=\\textwidth, max totalheight=.9\\textheight}',
      ...(at === 0 ? [] : [`$${nameOf.get(part)} \\;=\\;$`]),
      '\\begin{prooftree}',
      ...commands(part, part),
      '\\end{prooftree}',
      '\\end{adjustbox}\\end{center}',
    ].join('\n'),
  );
}

/** What is new in it, and what its rule uses. The rules keep everything, so the dots stand for the rest. */
function sequentOf({ adds, needs }: DerivationNode, isRoot: boolean, names: Abbreviations): string {
  const facts = new Map([...needs, ...adds].map((fact): [string, Fact] => [String(fact), fact]));
  return (isRoot ? '' : '\\ldots,\\; ') + printFacts([...facts.values()], names, LATEX);
}

function widthOf(latex: string): number {
  return latex
    .replace(/\\allowbreak|\\math[a-z]+|[{}^ ]/g, '')
    .replace(/\\[A-Za-z]+/g, 'x.')
    .replace(/\\;/g, '').length;
}

/** From the leaves down: where a subtree would not fit, its largest premises become parts of their own. */
function cutsIn(nodes: readonly DerivationNode[], ownWidth: (node: DerivationNode) => number): Set<DerivationNode> {
  const cuts = new Set<DerivationNode>();
  const extents = new Map<DerivationNode, Extent>();
  const shown = (node: DerivationNode): Extent =>
    cuts.has(node) ? { width: ownWidth(node), height: 2 } : (extents.get(node) as Extent);
  const extentOf = (node: DerivationNode): Extent => {
    const above = node.premises.map(shown);
    const width = above.reduce((sum, premise) => sum + premise.width, 0);
    return {
      width: Math.max(ownWidth(node) + RULE_WIDTH, width + RULE_WIDTH * (above.length - 1)),
      height: 1 + Math.max(0, ...above.map(({ height }) => height)),
    };
  };
  const area = ({ width, height }: Extent): number => width * height;
  for (const node of nodes.toReversed()) {
    for (const premise of node.premises.toSorted((a, b) => area(shown(b)) - area(shown(a)))) {
      const { width, height } = extentOf(node);
      const isTooWide =
        node.premises.length > 1 && width > PAGE.width && shown(premise).width > ownWidth(premise) + RULE_WIDTH;
      if (isTooWide || (height > PAGE.height && shown(premise).height >= PAGE.height)) cuts.add(premise);
    }
    extents.set(node, extentOf(node));
  }
  return cuts;
}
