/** What `explore` prints for a reader. */
import type { RuleOptions } from '../engines/layers/index.js';
import { visible } from '../formula/user-text.js';
import type { Chain, ExploreOutcome } from '../growth/explore.js';
import type { ExploreLine } from '../growth/explore-line.js';
import { lawLines, proofLines } from '../growth/law-text.js';
import { counted, grouped, shortened } from '../render/text-table.js';
import { walkCommandFor } from '../runs/command-line.js';
import { coloured } from './output.js';

const COLOURS = { finite: 'green', endless: 'red', suspect: 'red', unknown: 'yellow' } as const;

function outcomeOf(outcome: ExploreOutcome, width = 0): string {
  return coloured(COLOURS[outcome], outcome.padEnd(width));
}

export function explorationBriefly({ outcome, logic, height, width, name, formula }: ExploreLine): string {
  const measures = `height ${`${height}`.padEnd(3)}  width ${`${width}`.padEnd(3)}`;
  return `${outcomeOf(outcome, 7)}  ${logic}  ${measures}  ${visible(name)}  ${visible(shortened(formula, 200))}`;
}

export function explorationAtLength(line: ExploreLine, rules: RuleOptions): string {
  const { formula, logic, outcome, growth, tallest, widest } = line;
  const command = ({ branch, lift }: Pick<Chain, 'branch' | 'lift'>, layers: number): string =>
    `  ${walkCommandFor(formula, { logic, branch, lift, ...rules, layers })}`;
  const chain = (which: string, each: Chain): string[] => [
    `The ${which} chain${line.isExhaustive ? '' : ' that was met'} has ${counted(each.width, 'label')} at height ${each.height}:`,
    command(each, each.height + 1),
  ];
  const hasMetNone = widest.width === 0;
  const isOneChain = tallest.width === widest.width;
  const details = growth
    ? [
        command(line, growth.widths.length + Number(growth.manner === 'saturation')),
        ...lawOf(line),
        ...proofLines(line),
      ]
    : isOneChain
      ? chain('tallest and widest', tallest)
      : [...chain('tallest', tallest), ...chain('widest', widest)];
  const summary = `${outcomeOf(outcome)} in ${logic.toUpperCase()}: ${summaryOf(line)}`;
  return [visible(formula), summary, ...(hasMetNone ? [] : details).map((text) => `  ${visible(text)}`)].join('\n');
}

function lawOf({ growth, logic }: ExploreLine): string[] {
  const manner = growth?.manner === 'steady' ? undefined : growth?.manner;
  return lawLines({ manner, law: growth?.law ?? null }, logic);
}

function summaryOf({ outcome, growth, layers, states, reason }: ExploreLine): string {
  if (growth?.manner === 'saturation') return `a saturation of layer ${growth.widths.length} does not end`;
  if (growth !== undefined)
    return `a chain keeps growing, to ${grouped(growth.widths.at(-1) ?? 0)} labels at height ${growth.widths.length - 1}`;
  if (outcome === 'unknown')
    return `${reason} after ${counted(layers, 'layer')}, with chains left to follow and none seen to keep growing`;
  return states === undefined
    ? 'every chain of layers ends'
    : `every chain of layers ends, as the chains pass through only ${counted(states, 'state')}`;
}
