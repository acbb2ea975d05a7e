/**
 * Carries out what a user's rule asks for, or refuses it. Each move that is carried out keeps the sequent nice. Whatever
 * uses its result rests on a loop rule, so no proof is ever read off it.
 */
import { visible } from '../../../formula/user-text.js';
import { pathToRoot, preorder } from '../paper/cluster-tree.js';
import { absorb, clusterInterval, detach, markLooped, substitute } from '../paper/clustering.js';
import { type Cluster, factOf, type Label, type Layer } from '../paper/layer.js';
import { deletionOf, shrink } from '../paper/shrink.js';
import { LabelView } from './views.js';

/** Its message goes on from "the rule". */
export class BadMove extends Error {}

const NOT_NICE = 'would leave a layer that is not nice';

const LONGEST_REASON = 200;

/** What a move did, in words, and the labels that it named. */
interface Made {
  readonly words: string;
  readonly labels: readonly Label[];
}

export function makeMove(layer: Layer, move: unknown): Made {
  const { reason, ...deed } = Object(move);
  const { words, labels } = carryOut(layer, deed);
  return { words: reason === undefined ? words : `${words} (${reasonTold(reason)})`, labels };
}

function reasonTold(reason: unknown): string {
  if (typeof reason === 'string') return visible(reason.slice(0, LONGEST_REASON));
  const { labels, suricata } = Object(reason);
  const height = LabelView.labelOf(labels?.[0])?.layer.height;
  if (height === undefined) throw new BadMove('gave a reason that is no text, no seed and no layer');
  return `because of ${suricata === undefined ? '' : 'the seed of '}layer ${height}`;
}

function carryOut(layer: Layer, fields: Record<string, unknown>): Made {
  const labelIn = (view: unknown): Label => {
    const label = LabelView.labelOf(view);
    if (label === undefined) throw new BadMove('gave a move with something in it that is no label');
    if (!layer.labels.includes(label)) throw new BadMove(`named label ${label.id}, which is not in the fresh layer`);
    return label;
  };
  const form = Object.keys(fields).sort().join();
  if (form === 'cluster' && Array.isArray(fields.cluster) && fields.cluster.length === 2) {
    const [first, last] = fields.cluster.map(labelIn);
    cluster(layer, first, last);
    return { words: `the interval from ${first.id} to ${last.id} becomes a cluster`, labels: [first, last] };
  }
  if (form === 'into,merge') {
    const [y, x] = [fields.merge, fields.into].map(labelIn);
    merge(layer, y, x);
    return { words: `${y.id} is merged into ${x.id}`, labels: [x, y] };
  }
  if (form !== 'delete')
    throw new BadMove('gave something that is none of { cluster: [x, y] }, { merge: y, into: x } and { delete: x }');
  const doomed = labelIn(fields.delete);
  deleteSubtree(layer, doomed);
  return { words: `the subtree of ${doomed.id} is deleted`, labels: [doomed] };
}

function leadsTo(first: Label, last: Label): boolean {
  return pathToRoot(last.cluster).includes(first.cluster);
}

function cluster(layer: Layer, first: Label, last: Label): void {
  if (!leadsTo(first, last))
    throw new BadMove(
      `${NOT_NICE}: label ${first.id} does not see ${last.id}, so no interval leads from one to the other`,
    );
  markLooped(layer, first.cluster, layer.labels);
  clusterInterval(layer, first.cluster, last.cluster);
}

/** The label for whose sake the layer was made. */
function keptIn({ suricata, labels }: Layer): { readonly kept: Label; readonly title: string } {
  const kept = suricata ?? labels[0];
  return { kept, title: `the ${suricata ? 'suricata' : 'root'}, label ${kept.id}` };
}

function merge(layer: Layer, y: Label, x: Label): void {
  if (x === y) return;
  const { kept, title } = keptIn(layer);
  if (y === kept) throw new BadMove(`would merge away ${title}; merge the other label into it`);
  if (x.cluster.parent === y.cluster.parent) {
    if (x.cluster !== y.cluster) absorb(layer, x.cluster, y.cluster);
    markLooped(layer, x.cluster, layer.labels);
  } else if (leadsTo(x, y)) cluster(layer, x, y);
  else if (leadsTo(y, x)) cluster(layer, y, x);
  else throw new BadMove(`${NOT_NICE}: with ${y.id} merged into ${x.id}, the clusters would form no tree`);
  for (const { polarised } of y.facts) if (!x.formulas.has(polarised)) layer.addFact(factOf(x, polarised, x.dependsOn));
  substitute(layer, y, x);
}

function deleteSubtree(layer: Layer, label: Label): void {
  const { kept, title } = keptIn(layer);
  if (leadsTo(label, kept)) throw new BadMove(`would delete ${title}, with the subtree of ${label.id}`);
  const doomed = label.cluster;
  const parent = doomed.parent as Cluster;
  const { mark } = layer;
  // Without this, the subtree could stand in for itself.
  detach(layer, doomed);
  const deletion = deletionOf(layer, doomed, preorder(parent).slice(parent.isReflexive ? 0 : 1));
  layer.undoTo(mark);
  if (deletion === undefined)
    throw new BadMove(`${NOT_NICE}: nothing simulates the subtree of ${label.id}, so its pasts would have no future`);
  const isSibling = parent.children.includes(deletion.images.get(doomed) as Cluster);
  shrink(layer, isSibling ? deletion : { ...deletion, role: 'stand-in' });
}
