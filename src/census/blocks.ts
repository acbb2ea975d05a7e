/**
 * A case of a census is a block: consecutive formulas of one size, in one logic. The smaller sizes come first. Stored
 * runs know their blocks by index, so this layout is part of their format.
 */
import { SameSize } from '../../generators/exhaustive.js';
import type { PaperLogic } from '../formula/logic.js';
import type { Range } from '../growth/small-formulas.js';
import { type CensusSettings, logicsIn } from './settings.js';

export interface Block extends Required<Range> {
  readonly index: number;
  readonly logic: PaperLogic;
}

/** Hard formulas lie close together, so it takes many blocks to spread them over the workers. */
const BLOCKS_A_SIZE = 1000;
const LENGTH = { least: 250, most: 10_000 } as const;

function layoutOf(size: number, atoms: number): Record<'formulas' | 'length' | 'blocks', number> {
  const formulas = SameSize.of(size, atoms).count;
  const length = Math.min(LENGTH.most, Math.max(LENGTH.least, Math.ceil(formulas / BLOCKS_A_SIZE)));
  return { formulas, length, blocks: Math.ceil(formulas / length) };
}

export function countBlocks(settings: CensusSettings): number {
  let blocks = 0;
  for (let size = 1; size <= settings.size; size++) blocks += layoutOf(size, settings.atoms).blocks;
  return blocks * logicsIn(settings).length;
}

export function blockAt(index: number, settings: CensusSettings): Block {
  const logics = logicsIn(settings);
  for (let size = 1, rest = index; ; size++) {
    const { formulas, length, blocks } = layoutOf(size, settings.atoms);
    const from = (rest % blocks) * length;
    const logic = logics[Math.floor(rest / blocks)];
    if (logic !== undefined) return { index, logic, size, from, count: Math.min(length, formulas - from) };
    rest -= blocks * logics.length;
  }
}
