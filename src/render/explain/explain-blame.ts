/** Tells why a closure is unsound: the countermodel, its branch, the firing to blame, and that layer before and after. */
import {
  type Blame,
  type ClosedBranch,
  isDoubted,
  type JudgedFiring,
  type LabelRecord,
} from '../../engines/layers/index.js';
import type { Logic } from '../../formula/logic.js';
import { FormulaStore } from '../../formula/store.js';
import { addTable } from '../../formula/table.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import { OUR_NOTATION } from '../../syntax/print.js';
import { noteText } from '../pictures/diagram.js';
import { modelDiagram } from '../pictures/model-diagram.js';
import { sequentDiagram } from '../pictures/sequent-diagram.js';
import { idsOf, seenFrom, toText } from '../pictures/text.js';
import { CLOSES, firedTold } from '../print-walk.js';
import { counted, textTable } from '../text-table.js';
import { RULE_TITLES } from './nearest-miss.js';

const MOST = { worlds: 40, labels: 40, firings: 6 } as const;

export interface Passage {
  readonly topic: 'countermodel' | 'branch' | 'blame' | 'layer';
  readonly prose: readonly string[];
  /** To be set in a font of fixed width. */
  readonly table?: string;
}

export function storeOf({ formulas }: Pick<ClosedBranch, 'formulas'>): FormulaStore {
  const store = new FormulaStore();
  addTable(store, formulas);
  return store;
}

/** `command` is the walk that shows the branch. */
export function blameAsText(blame: Blame, logic: Logic, command?: string): string {
  const passages = passagesOn(blame, logic).flatMap(({ prose, table }) => [...prose, ...(table ? [table] : [])]);
  return [...passages, ...(command ? ['To see that branch:', `  ${command}`] : [])].join('\n');
}

export function passagesOn({ countermodel, branch, reason }: Blame, logic: Logic): Passage[] {
  const model: Passage = {
    topic: 'countermodel',
    prose: [`The kernel has checked this countermodel of ${counted(countermodel.worlds, 'world')}:`],
    table:
      countermodel.worlds > MOST.worlds
        ? '  It is too large to list here, and is in the JSON.'
        : toText(modelDiagram(countermodel, logic), 'world'),
  };
  if (branch === undefined)
    return [
      model,
      { topic: 'blame', prose: [`No firing is blamed, as no closed branch was found that it bears out: ${reason}.`] },
    ];
  const store = storeOf(branch);
  const names = new Abbreviations(store, OUR_NOTATION);
  const steps = branchTold(branch, names);
  const layer = layerTold(branch, { store, logic, names });
  const legend = names.definitions().map(([name, meaning]) => `\n  ${name} = ${meaning}`);
  const last = layer ?? steps;
  const passages = [model, steps, { topic: 'blame', prose: verdictOn(branch) } as const, ...(layer ? [layer] : [])];
  return passages.map((passage) => (passage === last ? { ...last, table: last.table + legend.join('') } : passage));
}

function branchTold({ lifts, firings, borneOut }: ClosedBranch, names: Abbreviations): Passage {
  const rows = [...lifts, undefined].map((lift, height) => {
    const here = firings.filter(({ layer }) => layer === height).map(({ rule }) => rule);
    const fired = new Map(here.map((rule) => [rule, here.filter((other) => other === rule).length]));
    return [
      height,
      firedTold(Object.fromEntries(fired)),
      lift ? `${lift.label}: ${names.print(lift.formula)}` : CLOSES,
    ];
  });
  return {
    topic: 'branch',
    prose: [
      `Yet a branch that it bears out${borneOut === 'wholly' ? '' : ', but for outputs that lifting drops,'} closes in layer ${lifts.length}:`,
    ],
    table: textTable([['layer', 'fired', 'then lifts'], ...rows], '  '),
  };
}

function firingTold({ rule, layer, move }: JudgedFiring, { walk }: ClosedBranch): string {
  const builtIn = Object.entries(RULE_TITLES).find(([name]) => name === rule)?.[1];
  const title = builtIn === undefined ? `your rule ${rule}` : isDoubted(rule, walk) ? `the printed ${rule}` : builtIn;
  return `${title} in layer ${layer}, where ${move}`;
}

function verdictOn(branch: ClosedBranch): string[] {
  const { firings, blamed, shown, isComplete, walk } = branch;
  const limit = isComplete ? [] : ['The budget cut some of the trials, so other firings may be needed too.'];
  if (shown === undefined) return ['No firing is blamed: the branch was not seen to stay open without any.', ...limit];
  const main = firings[shown.firing];
  const culprits = firings.filter(({ isBlamed }) => isBlamed);
  const listOf = (some: readonly JudgedFiring[]): string[] => [
    ...some.slice(0, MOST.firings).map((firing) => `  ${firingTold(firing, branch)}`),
    ...(some.length > MOST.firings ? [`  and ${some.length - MOST.firings} more`] : []),
  ];
  const fit = fitTold(main, branch);
  if (blamed === 'together') {
    const opening =
      'No firing is to blame alone, as another takes its place. The branch stays open if all stop from here on:';
    return [opening, ...listOf(culprits), ...limit];
  }
  const others = culprits.filter((firing) => firing !== main);
  const areSeveral = others.some(({ rule }) => isDoubted(rule, walk));
  const isInnocent = !isDoubted(main.rule, walk) && (walk.rules !== undefined || isDoubted('shrink', walk));
  return [
    `To blame: ${firingTold(main, branch)}.`,
    `Without that firing the branch stays open. ${fit}`,
    ...(others.length > 0
      ? [areSeveral ? 'Several are to blame. It also stays open without any one of:' : 'The closure also needs:']
      : []),
    ...listOf(others),
    ...(isInnocent
      ? ['That rule may close one branch and still be sound. No branch was found that needs the rules under test.']
      : []),
    ...limit,
  ];
}

function fitTold(firing: JudgedFiring, branch: ClosedBranch): string {
  if (firing.fitsBefore)
    return `The countermodel bears out the layer before it, ${firing.fitsAfter ? 'and is lost only later' : 'and not after it'}.`;
  const loss = branch.firings.slice(0, branch.firings.indexOf(firing)).findLast(({ fitsBefore }) => fitsBefore);
  return `The countermodel was lost earlier${loss ? `, to ${firingTold(loss, branch)}` : ''}.`;
}

/** One table, with each label's edges and pasts before and after. */
function layerTold(
  { shown, firings }: ClosedBranch,
  { store, logic, names }: { readonly store: FormulaStore; readonly logic: Logic; readonly names: Abbreviations },
): Passage | undefined {
  if (shown === undefined) return undefined;
  const { rule, layer, labels: involved } = firings[shown.firing];
  const [before, after] = [shown.before, shown.after].map((record) => {
    const [clusters] = sequentDiagram({ layers: [record], store, logic }, 'atoms').layers;
    const rows = record.clusters.flatMap(({ labels }, at) =>
      labels.map((label) => {
        const edges = [idsOf(seenFrom(clusters[at], logic)), label.pasts.join(' ') || '-'];
        return [label.id, { label, edges }] as const;
      }),
    );
    return new Map(rows);
  });
  const formulasOf = ({ inputs, outputs }: LabelRecord): string[] => [
    ...inputs.map((id) => noteText({ text: names.printAsOperand(id), polarity: 'input' })),
    ...outputs.map((id) => noteText({ text: names.printAsOperand(id), polarity: 'output' })),
  ];
  const listed = [...before].filter(([id], at) => at < MOST.labels || involved.includes(id));
  const rows = listed.map(([id, { label, edges }]) => {
    const then = after.get(id);
    const formulas = formulasOf(label);
    const gained = then ? formulasOf(then.label).filter((text) => !formulas.includes(text)) : [];
    const text = `${formulas.join(' ') || '-'}${gained.length > 0 ? `, and after it ${gained.join(' ')}` : ''}`;
    return [`${id}${id === shown.before.suricata ? '*' : ''}`, ...edges, ...(then?.edges ?? ['(gone)', '']), text];
  });
  const rest = before.size > listed.length ? `\n  and ${counted(before.size - listed.length, 'more label')}` : '';
  return {
    topic: 'layer',
    prose: [`Layer ${layer} before and after ${rule} fires (* suricata):`],
    table: textTable([['label', 'R before', 'pasts', 'R after', 'pasts', 'formulas'], ...rows], '  ') + rest,
  };
}
