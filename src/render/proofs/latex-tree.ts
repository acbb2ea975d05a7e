/** A labelled proof as derivation trees for ebproof. One that is too large for a page is cut into named parts. */

import type { Fact } from '../../kernel/labelled-proof.js';
import type { Abbreviations } from '../../syntax/abbreviate.js';
import { filledLines } from '../lines.js';
import { LEAST_LEGIBLE, warnIfIllegible } from '../pictures/fit.js';
import { greatest, rounded } from '../pictures/geometry.js';
import { emsOf, POINTS_AN_EM } from '../pictures/latex-width.js';
import { ARTICLE, type PageOptions } from '../pictures/width.js';
import type { DerivationNode } from './derivation-tree.js';
import { LATEX, printFacts } from './proof-style.js';

/** In points. The estimate may be off, so each tree is also scaled down if it has to be. */
const FONT_SIZE = 10;
const SEPARATION = 15;
/** What the name of a part takes. */
const NAME_WIDTH = 40;
/** In lines of sequents. */
const PAGE_HEIGHT = 30;

const DOTS = '\\ldots';

interface Sequent {
  readonly latex: string;
  readonly width: number;
  readonly lines: number;
}

interface Extent {
  readonly width: number;
  readonly height: number;
}

/** `nodes` are in pre-order. */
export function latexTrees(nodes: readonly DerivationNode[], names: Abbreviations, options: PageOptions): string[] {
  const width = options.width?.points ?? ARTICLE.width;
  // A share of the text is this document's whole text, and any other width holds also where a tree is pasted.
  const limit = options.width && !options.width.of ? `${rounded(width)}pt` : '\\textwidth';
  const room = width - NAME_WIDTH;
  // Premises stand side by side, even once they are cut off, so each has only a share of the room.
  const siblings = new Map(nodes.flatMap(({ premises }) => premises.map((premise) => [premise, premises.length])));
  const shareOf = (node: DerivationNode): number => (room + SEPARATION) / (siblings.get(node) ?? 1) - SEPARATION;
  const sequents = new Map(
    nodes.map((node, at) => [node, sequentOf(node, at === 0, names, shareOf(node) - ruleWidth(node))]),
  );
  const { cuts, extents } = cutsIn(nodes, sequents, room);
  const parts = nodes.filter((node, at) => at === 0 || cuts.has(node));
  const nameOf = new Map(parts.map((node, at) => [node, `\\mathcal{D}_{${at}}`]));
  // Recursion is safe here: no part is higher than a page.
  const commands = (node: DerivationNode, part: DerivationNode): string[] =>
    node !== part && cuts.has(node)
      ? [`\\hypo{${nameOf.get(node)}}`, `\\infer[no rule]1{${sequents.get(node)?.latex}}`]
      : [
          ...node.premises.flatMap((premise) => commands(premise, part)),
          `\\infer${node.premises.length}[$${LATEX.rule(node.rule)}$]{${sequents.get(node)?.latex}}`,
        ];
  const trees = parts.map((part, at) =>
    [
      `\\begin{center}\\begin{adjustbox}{max width=${limit}, max totalheight=.9\\textheight}`,
      ...(at === 0 ? [] : [`$${nameOf.get(part)} \\;=\\;$`]),
      '\\begin{prooftree}',
      ...commands(part, part),
      '\\end{prooftree}',
      '\\end{adjustbox}\\end{center}',
    ].join('\n'),
  );
  const widest = greatest(parts.map((part, at) => (extents.get(part) as Extent).width + (at === 0 ? 0 : NAME_WIDTH)));
  warnIfIllegible((FONT_SIZE * width) / widest, () => (widest * LEAST_LEGIBLE) / FONT_SIZE, options, 'use --draw text');
  return trees;
}

const widthOf = (math: string): number => emsOf(`$${math}$`) * POINTS_AN_EM;
const ruleWidth = ({ rule }: DerivationNode): number => widthOf(LATEX.rule(rule)) + 6;

/**
 * What is new in it, and what its rule uses. The rules keep everything, so the dots stand for the rest. One that is wider
 * than the room goes on in a further line.
 */
function sequentOf({ adds, needs }: DerivationNode, isRoot: boolean, names: Abbreviations, room: number): Sequent {
  const facts = new Map([...needs, ...adds].map((fact): [string, Fact] => [String(fact), fact]));
  const texts = [...(isRoot ? [] : [DOTS]), ...[...facts.values()].map((fact) => printFacts([fact], names, LATEX))];
  const lines = filledLines(texts, ',\\; ', (joined, before) => before === DOTS || widthOf(joined) <= room);
  return {
    latex: lines.length === 1 ? lines[0] : `\\begin{array}[b]{@{}c@{}}${lines.join(',\\\\ ')}\\end{array}`,
    width: greatest(lines.map(widthOf)),
    lines: lines.length,
  };
}

/** From the leaves down: where a subtree would not fit, its largest premises become parts of their own. */
function cutsIn(
  nodes: readonly DerivationNode[],
  sequents: ReadonlyMap<DerivationNode, Sequent>,
  room: number,
): { cuts: Set<DerivationNode>; extents: Map<DerivationNode, Extent> } {
  const cuts = new Set<DerivationNode>();
  const extents = new Map<DerivationNode, Extent>();
  const own = (node: DerivationNode): Sequent => sequents.get(node) as Sequent;
  const shown = (node: DerivationNode): Extent =>
    cuts.has(node) ? { width: own(node).width, height: 1 + own(node).lines } : (extents.get(node) as Extent);
  const extentOf = (node: DerivationNode): Extent => {
    const above = node.premises.map(shown);
    const width = above.reduce((sum, premise) => sum + premise.width, 0);
    return {
      width: Math.max(own(node).width + ruleWidth(node), width + SEPARATION * (above.length - 1)),
      height: own(node).lines + greatest(above.map(({ height }) => height)),
    };
  };
  const area = ({ width, height }: Extent): number => width * height;
  for (const node of nodes.toReversed()) {
    for (const premise of node.premises.toSorted((a, b) => area(shown(b)) - area(shown(a)))) {
      const { width, height } = extentOf(node);
      const isTooWide = node.premises.length > 1 && width > room && premise.premises.length > 0;
      if (isTooWide || (height > PAGE_HEIGHT && shown(premise).height >= PAGE_HEIGHT)) cuts.add(premise);
    }
    extents.set(node, extentOf(node));
  }
  return { cuts, extents };
}
