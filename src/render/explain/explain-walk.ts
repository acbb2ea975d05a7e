/** Tells a walk layer by layer: what was lifted, which rules fired or why none did, and what made the layer grow. */
import type { FiringAccount, LayerAccount, WalkRecord } from '../../engines/layers/index.js';
import { FALSE_ID } from '../../formula/store.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import { OUR_NOTATION } from '../../syntax/print.js';
import { allGrowthOf } from '../print-walk.js';
import { counted } from '../text-table.js';
import { missTold, RULE_TITLES } from './nearest-miss.js';
import { listed } from './reasons.js';

const MOST_WITNESSES = 6;

export interface LayerExplanation {
  readonly heading: string;
  /** Indented, to stand under the heading. */
  readonly lines: readonly string[];
}

type Part<Name extends keyof LayerAccount> = NonNullable<LayerAccount[Name]>;

/** The walk must have been made with `explain`. */
export function explainWalk(walked: WalkRecord): string {
  const names = new Abbreviations(walked.store, OUR_NOTATION);
  const layers = allGrowthOf(walked).map(({ height }) => explainLayer(walked.accountOf(height), names));
  return [
    ...layers.flatMap(({ heading, lines }) => [heading, ...lines]),
    ...names.definitions().map(([name, meaning]) => `${name} = ${meaning}`),
  ].join('\n');
}

export function explainLayer(account: LayerAccount, names: Abbreviations): LayerExplanation {
  const { height, labels, lifting, miss, firings, witnesses, clash, nearest } = account;
  const lines = [
    lifting ? liftTold(lifting, names) : 'The goal is an output at label 0.',
    ...(miss ? missTold(miss) : []),
    ...firings.map(firingTold),
    ...(witnesses.length > 0 ? [witnessesTold(witnesses, names)] : []),
    ...(clash ? [clashTold(clash, names)] : []),
    ...(nearest ? [unsimulatedTold(nearest)] : []),
  ];
  return { heading: `Layer ${height}, with ${counted(labels, 'label')}`, lines: lines.map((line) => `  ${line}`) };
}

function liftTold({ label, formula, isBox, copied, added, suricata }: Part<'lifting'>, names: Abbreviations): string {
  const opening = `Lifting ${names.print(formula)} at ${label} copies the ${counted(copied, 'label')} below`;
  if (isBox) return `${opening}, and adds the suricata ${suricata}.`;
  if (added === 0) return `${opening}. The copy of ${label} is the suricata ${suricata}.`;
  return `${opening}, and adds ${added}: ${label} lies in a cluster, so the suricata ${suricata} stands between two copies of that.`;
}

function firingTold(firing: FiringAccount): string {
  if (firing.kind === 'own') return `Your rule ${firing.rule} fires: ${firing.move}.`;
  if (firing.kind === 'deletion')
    return `Shrink fires on the subtree of ${firing.doomed}, and deletes it, since a sibling simulates it by ${mappingTold(firing.images)}.`;
  const { first, last } = firing;
  if (firing.kind !== 'pair')
    return firing.kind === 'twins'
      ? `Shrink fires on the twins ${first} and ${last}, and merges ${last} into ${first}.`
      : `The ◇-loop fires on x = ${first}, y = ${last}, which are equivalent and have no past: ${last} is merged into ${first}.`;
  const { rule, suricata, old, embedding } = firing;
  const title = RULE_TITLES[rule];
  const effect =
    last === suricata
      ? `From ${first} up to the suricata becomes one cluster`
      : `The interval becomes one cluster, and ${last} is merged into ${first}`;
  return `${title[0].toUpperCase()}${title.slice(1)} fires on the pair x′ = ${first}, y = ${last}, against the seed of layer ${old.layer}: the suricata ${suricata} repeats ${old.suricata}, ${embeddingTold(embedding)}. ${effect}.`;
}

function embeddingTold(embedding: Extract<FiringAccount, { kind: 'pair' }>['embedding']): string {
  if (embedding === 'not needed') return 'and after a □-lifting no embedding is needed';
  if (embedding === 'too large') return 'by an embedding that is too large to list';
  return `by the embedding ${mappingTold(embedding)}`;
}

function mappingTold(pairs: readonly (readonly [number, number])[]): string {
  return pairs.map(([from, to]) => `${from} ↦ ${to}`).join(', ');
}

function witnessesTold(witnesses: Part<'witnesses'>, names: Abbreviations): string {
  const told = witnesses.map(
    ({ witness, diamond }) => `${witness} for ${names.print(diamond.formula)} at ${diamond.label}`,
  );
  const rest = told.length > MOST_WITNESSES ? `, and ${told.length - MOST_WITNESSES} more` : '';
  return `Saturation adds ${counted(told.length, 'witness', 'witnesses')}: ${told.slice(0, MOST_WITNESSES).join(', ')}${rest}.`;
}

function clashTold({ label, formula }: Part<'clash'>, names: Abbreviations): string {
  const name = names.print(formula);
  const clash = formula === FALSE_ID ? `${name}•` : `both ${name}• and ${name}°`;
  return `Every saturation is axiomatic. In the last one tried, ${label} has ${clash}.`;
}

function unsimulatedTold({ layer, strangers }: Part<'nearest'>): string {
  const why =
    strangers.length > 0
      ? `has nothing equivalent to ${listed(strangers)}`
      : 'has an equivalent for each label, but cannot follow every path of this one';
  return `No earlier layer simulates it. The nearest, layer ${layer}, ${why}.`;
}
