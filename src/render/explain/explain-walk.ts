/** Tells a walk layer by layer: what was lifted, which rules fired or why none did, and what made the layer grow. */
import {
  allLayersOf,
  embeddingOf,
  type Fact,
  type Firing,
  formulaOf,
  input,
  type Label,
  type Layer,
  type Observer,
  type RepetitionPair,
  seedForOnlooker,
  treeOf,
  type Walk,
} from '../../engines/layers/index.js';
import { Abbreviations } from '../../formula/abbreviate.js';
import { type Notation, OUR_NOTATION } from '../../formula/print.js';
import { FALSE_ID, Op } from '../../formula/store.js';
import { counted } from '../text-table.js';
import { nearestMiss, RULE_TITLES } from './nearest-miss.js';
import { listed } from './reasons.js';

const MOST_WITNESSES = 6;

interface Notes {
  lifted: number;
  firings: readonly string[];
}

/** Give it to `walk`, and ask it afterwards. */
export class WalkExplainer implements Observer {
  readonly #notes = new Map<Layer, Notes>();

  hasLifted(fresh: Layer): void {
    this.#notesOn(fresh).lifted = fresh.labels.length;
  }

  fires(layer: Layer, firing: Firing): void {
    const title = RULE_TITLES[firing.rule];
    this.#note(layer, `${title[0].toUpperCase()}${title.slice(1)} fires ${told(layer, firing)}.`);
  }

  hasMoved(layer: Layer, rule: string, move: string): void {
    this.#note(layer, `Your rule ${rule} fires: ${move}.`);
  }

  explain(chain: Walk, notation: Notation = OUR_NOTATION): string {
    const { lifts, outcome, closedLayer } = chain;
    const layers = allLayersOf(chain);
    if (layers.length === 0) return '';
    const names = new Abbreviations(layers[0].setting.store, notation);
    const paragraphs = layers.map((layer, height) => {
      const { lifted, firings } = this.#notesOn(layer);
      const isLast = outcome === 'ended' && height === layers.length - 1;
      const lines = [
        ...(height === 0 ? ['The goal is an output at label 0.'] : [liftTold(layer, lifts[height - 1], lifted, names)]),
        ...(height === 0 || hasLooped(layer) ? [] : nearestMiss(layer)),
        ...firings,
        ...witnessesTold(layer, names),
        ...(layer === closedLayer ? [axiomTold(layer, names)] : height === 0 || isLast ? [] : [unsimulatedTold(layer)]),
      ];
      return [
        `Layer ${height}, with ${counted(layer.labels.length, 'label')}`,
        ...lines.map((line) => `  ${line}`),
      ].join('\n');
    });
    return [...paragraphs, ...names.definitions().map(([name, meaning]) => `${name} = ${meaning}`)].join('\n');
  }

  #notesOn(layer: Layer): Notes {
    const notes = this.#notes.get(layer) ?? { lifted: 0, firings: [] };
    this.#notes.set(layer, notes);
    return notes;
  }

  /** Through the layer, so that the note goes if the saturation backtracks over the firing. */
  #note(layer: Layer, text: string): void {
    const notes = this.#notesOn(layer);
    layer.set(notes, 'firings', [...notes.firings, text]);
  }
}

/** By a rule on a repetition pair, or by one of the user's. */
function hasLooped({ fired }: Layer): boolean {
  return Object.keys(fired).some((rule) => rule !== 'dia' && rule !== 'shrink');
}

function axiomTold({ labels, setting: { store } }: Layer, names: Abbreviations): string {
  const isClash = ({ label, polarised }: Fact): boolean =>
    polarised === input(FALSE_ID) || (store.op(formulaOf(polarised)) === Op.Atom && label.formulas.has(polarised ^ 1));
  const { label, polarised } = labels.flatMap(({ facts }) => facts).find(isClash) as Fact;
  const name = names.print(formulaOf(polarised));
  const clash = polarised === input(FALSE_ID) ? `${name}•` : `both ${name}• and ${name}°`;
  return `Every saturation is axiomatic. In the last one tried, ${label.id} has ${clash}.`;
}

function liftTold(layer: Layer, { label, polarised }: Fact, lifted: number, names: Abbreviations): string {
  const copied = (layer.below as Layer).labels.length;
  const suricata = (layer.suricata as Label).id;
  const opening = `Lifting ${names.print(formulaOf(polarised))} at ${label.id} copies the ${counted(copied, 'label')} below`;
  if (layer.setting.store.op(formulaOf(polarised)) === Op.Box) return `${opening}, and adds the suricata ${suricata}.`;
  if (lifted === copied) return `${opening}. The copy of ${label.id} is the suricata ${suricata}.`;
  return `${opening}, and adds ${lifted - copied}: ${label.id} lies in a cluster, so the suricata ${suricata} stands between two copies of that.`;
}

function told(layer: Layer, firing: Firing): string {
  if ('doomed' in firing) {
    const pairs = [...firing.images].map(([cluster, image]) => `${cluster.labels[0].id} ↦ ${image.labels[0].id}`);
    return `on the subtree of ${firing.doomed.labels[0].id}, and deletes it, since a sibling simulates it by ${pairs.join(', ')}`;
  }
  const [first, last] = [firing.first.id, firing.last.id];
  if (firing.rule === 'shrink') return `on the twins ${first} and ${last}, and merges ${last} into ${first}`;
  if (firing.rule === 'dia')
    return `on x = ${first}, y = ${last}, which are equivalent and have no past: ${last} is merged into ${first}`;
  const old = firing.seed.suricata.label;
  const effect =
    firing.last === layer.suricata
      ? `From ${first} up to the suricata becomes one cluster`
      : `The interval becomes one cluster, and ${last} is merged into ${first}`;
  return `on the pair x′ = ${first}, y = ${last}, against the seed of layer ${old.layer.height}: the suricata ${layer.suricata?.id} repeats ${old.id}${embeddingTold(layer, firing)}. ${effect}`;
}

function embeddingTold(layer: Layer, { seed: H }: RepetitionPair): string {
  if (H.lifting === 'box') return ', and after a □-lifting no embedding is needed';
  const G = seedForOnlooker(layer);
  const images = embeddingOf(H, H.suricata, G, G.suricata);
  if (!Array.isArray(images)) return ', by an embedding that is too large to list';
  return `, by the embedding ${treeOf(H, H.suricata)
    .map(({ label }, at) => `${label.id} ↦ ${images[at].label.id}`)
    .join(', ')}`;
}

function witnessesTold({ labels }: Layer, names: Abbreviations): string[] {
  const told = labels.flatMap(({ id, birth }) =>
    birth.kind === 'diamond'
      ? `${id} for ${names.print(formulaOf(birth.principal.polarised))} at ${birth.principal.label.id}`
      : [],
  );
  const rest = told.length > MOST_WITNESSES ? `, and ${told.length - MOST_WITNESSES} more` : '';
  return told.length === 0
    ? []
    : [
        `Saturation adds ${counted(told.length, 'witness', 'witnesses')}: ${told.slice(0, MOST_WITNESSES).join(', ')}${rest}.`,
      ];
}

function unsimulatedTold(layer: Layer): string {
  let best: { readonly height: number; readonly strangers: number[] } | undefined;
  for (let earlier = layer.below; earlier && best?.strangers.length !== 0; earlier = earlier.below) {
    const colours = new Set(earlier.labels.map(({ formulas }) => formulas.key));
    const strangers = layer.labels.filter(({ formulas }) => !colours.has(formulas.key)).map(({ id }) => id);
    if (best === undefined || strangers.length < best.strangers.length) best = { height: earlier.height, strangers };
  }
  const why = best?.strangers.length
    ? `has nothing equivalent to ${listed(best.strangers)}`
    : 'has an equivalent for each label, but cannot follow every path of this one';
  return `No earlier layer simulates it. The nearest, layer ${best?.height}, ${why}.`;
}
