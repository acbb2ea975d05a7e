import { isDoubted } from '../options.js';
import { FATE_OF_LAST } from '../paper/full-lifting.js';
import type { Cluster, Firing, Label, Layer, Observer } from '../paper/layer.js';
import { type LayerRecord, recordOf } from '../recording/layer-record.js';
import type { JudgedFiring } from './blame.js';
import type { Fit } from './fit.js';

export interface LoggedFiring extends Omit<JudgedFiring, 'isBlamed'> {
  /** How often its rule had fired in its layer before. */
  readonly earlier: number;
  readonly before: LayerRecord;
  readonly after: LayerRecord;
}

/** Watches a walk, and keeps each firing with its layer before and after. */
export class FiringLog implements Observer {
  firings: readonly LoggedFiring[] = [];
  /** Those that a saturation has taken back too. */
  readonly #tried: LoggedFiring[] = [];
  #start!: Pick<LoggedFiring, 'before' | 'fitsBefore'>;
  #deed!: Pick<LoggedFiring, 'labels' | 'move'>;

  constructor(private readonly fit: Fit) {}

  willMove(layer: Layer): void {
    this.#start = { before: recordOf(layer), fitsBefore: this.fit.bearsOut(layer) };
  }

  hasMoved(_layer: Layer, _rule: string, move: string, labels: readonly Label[]): void {
    this.#deed = { move, labels: [...new Set(labels)].map(({ id }) => id) };
  }

  fires(layer: Layer, firing: Firing): void {
    this.willMove(layer);
    const labels = 'doomed' in firing ? firing.doomed.labels : [firing.first, firing.last];
    this.hasMoved(layer, firing.rule, moveOf(firing), labels);
  }

  hasFired(layer: Layer, rule: string): void {
    const place = { rule, layer: layer.height, earlier: layer.fired[rule] - 1 };
    const end = { after: recordOf(layer), fitsAfter: this.fit.bearsOut(layer) };
    const firing = { ...place, ...this.#deed, ...this.#start, ...end };
    this.#tried.push(firing);
    // Through the layer, so that the entry goes if the saturation backtracks over the firing.
    layer.set(this as FiringLog, 'firings', [...this.firings, firing]);
  }

  /** A layer closes only after all its saturations, and a user's rule may have closed an earlier one than the last. */
  restoreOwnIn(height: number): void {
    for (const firing of this.#tried) {
      const { rule, layer, earlier } = firing;
      const isListed = this.firings.some(
        (each) => each.rule === rule && each.layer === layer && each.earlier === earlier,
      );
      if (layer === height && isDoubted(rule, {}) && !isListed) this.firings = [...this.firings, firing];
    }
  }
}

function moveOf(firing: Firing): string {
  if ('doomed' in firing) return `the subtree of ${firing.doomed.labels[0].id} is deleted`;
  const { rule, first, last } = firing;
  if (rule === 'shrink') return `${last.id} is merged into its twin ${first.id}`;
  if (rule === 'dia' || FATE_OF_LAST[rule] === 'is replaced') return `${last.id} is merged into ${first.id}`;
  const end = (last.cluster.parent as Cluster).labels[0];
  const interval = end === first ? first.id : `the interval from ${first.id} to ${end.id}`;
  return `${interval} becomes a cluster, before the suricata ${last.id}`;
}
