/** The paper's constructions. Each defines the next state of the top layer from the last. */
import { type Label, type Layer, TopLayer } from './layer.js';
import { and, ite, not, or, type Pair, same, type Term } from './smt.js';

/** What a lift adds to the copies of the layer below. */
export interface Lifted {
  /** Where the lifted formula is. */
  readonly at: Label;
  readonly construction: 'box' | 'singleton' | 'cluster';
  readonly suricata: Label;
  readonly suricataColour: Term;
  /** Each label of the cluster, with its second copy. */
  readonly copies: readonly (readonly [Label, Label])[];
}

/** "□-lifting", "singleton ⊃-lifting" and "cluster ⊃-lifting". A new label sees itself only if `isReflexive`. */
export function lifting(
  below: Layer & Pick<TopLayer, 'isFuture'>,
  { at, construction, suricata, suricataColour, copies }: Lifted,
  withoutOutputs: (colour: Term) => Term,
  isReflexive: boolean,
): TopLayer {
  const origins = construction === 'cluster' ? [[at, suricata] as const, ...copies] : [];
  const part = (x: Label, of: 0 | 1): Term =>
    origins.reduce<Term>((rest, [origin, copy]) => ite(same(x, copy), origin[of], rest), x[of]);
  const origin = (x: Label): Label => [part(x, 0), part(x, 1)];
  const isSuricata = (x: Label): Term => same(x, suricata);
  const isSecond = (x: Label): Term => or(...copies.map(([, copy]) => same(x, copy)));
  const isFirst = (x: Label): Term => or(...copies.map(([first]) => same(x, first)));
  const loop = (x: Label, y: Label): Term => and(isSuricata(x), isSuricata(y), `${isReflexive}`);
  const sees = {
    box: (x: Label, y: Label) => or(below.sees(x, y), and(isSuricata(y), below.reaches(x, at)), loop(x, y)),
    singleton: below.sees,
    // The first copy of the cluster comes before the suricata, and that before the second.
    cluster: (x: Label, y: Label) =>
      or(
        loop(x, y),
        and(below.sees(origin(x), origin(y)), not(and(or(isSuricata(x), isSecond(x)), or(isFirst(y), isSuricata(y))))),
      ),
  }[construction];
  return new TopLayer(
    (x) => ite(isSuricata(x), suricataColour, withoutOutputs(below.colour(origin(x)))),
    sees,
    (y, seed, x) => below.isFuture(origin(y), seed, x),
    (x) => below.has(origin(x)),
  );
}

/** The □-loop and the ⊃-loop: the labels from `first` up to `last`, which stays outside, become a cluster. */
export function clustering(G: TopLayer, first: Label, last: Label): TopLayer {
  const sees = (x: Label, y: Label): Term =>
    or(G.sees(x, y), and(G.reaches(first, x), G.precedes(x, last), G.reaches(first, y)));
  return new TopLayer(G.colour, sees, G.isFuture, G.hasPast);
}

/** "Substituting": `last` becomes `first`, and R is closed transitively. So an interval between them becomes a cluster. */
export function substituting(G: TopLayer, last: Label, first: Label): TopLayer {
  const into = (x: Label): Term => or(G.sees(x, first), G.sees(x, last));
  const outOf = (y: Label): Term => or(G.sees(first, y), G.sees(last, y));
  const isLoop = or(into(first), into(last));
  const sees = (x: Label, y: Label): Term =>
    ite(
      same(x, first),
      ite(same(y, first), isLoop, outOf(y)),
      ite(same(y, first), into(x), or(G.sees(x, y), and(into(x), outOf(y)))),
    );
  return removing(new TopLayer(G.colour, sees, G.isFuture, G.hasPast), [[last, first]], true);
}

/** The doomed labels go, and their images get their pasts. Those count in repetitions only if `isCopy`. */
export function removing(G: TopLayer, images: readonly (readonly [Label, Label])[], isCopy: boolean): TopLayer {
  const stays = (x: Label): Term => not(or(...images.map(([doomed]) => same(x, doomed))));
  const inheriting = (y: Label, holds: (label: Label) => Term, from = images): Term =>
    and(stays(y), or(holds(y), ...from.map(([doomed, image]) => and(same(y, image), holds(doomed)))));
  return new TopLayer(
    (x) => ite(stays(x), G.colour(x), '0'),
    (x, y) => and(stays(x), stays(y), G.sees(x, y)),
    (y, seed, x) => inheriting(y, (label) => G.isFuture(label, seed, x), isCopy ? images : []),
    (y) => inheriting(y, G.hasPast),
  );
}

/** The ◇ macro-rule: a fresh label after `at`. */
export function witnessing(G: TopLayer, at: Label, fresh: Label, colour: Term, isReflexive: boolean): TopLayer {
  return new TopLayer(
    (x) => ite(same(x, fresh), colour, G.colour(x)),
    (x, y) => or(G.sees(x, y), and(same(y, fresh), or(G.reaches(x, at), and(same(x, fresh), `${isReflexive}`)))),
    G.isFuture,
    G.hasPast,
  );
}

/** From now on the layer is the seed `self`, whose labels are their own futures. */
export function asSeed(G: TopLayer, self: Pair): TopLayer {
  const isFuture: TopLayer['isFuture'] = (y, seed, x) =>
    ite(same(seed, self), and(G.has(y), same(x, y)), G.isFuture(y, seed, x));
  return new TopLayer(G.colour, G.sees, isFuture, G.hasPast);
}
