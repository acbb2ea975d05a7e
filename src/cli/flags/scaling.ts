/** The flags with which `bench` measures families at each size. */
import { type Command, InvalidArgumentError } from 'commander';
import { FAMILY_NAMES, type FamilyName } from '../../../generators/families.js';
import { someOf } from '../options.js';

export interface ScalingFlags {
  readonly generator?: FamilyName[];
  /** As it was typed. */
  readonly size: string;
}

const MOST_SIZES = 1000;

export function addScalingFlags(command: Command): Command {
  return command
    .option('--generator <families>', `measure each size of any of ${FAMILY_NAMES.join(',')}`, someOf(FAMILY_NAMES))
    .option(
      '--size <sizes>',
      'the n of those families, such as 2-20 or 10,20,40,80',
      (text) => sizesIn(text) && text,
      '2-10',
    );
}

export function sizesIn(text: string): number[] {
  const sizes = text.split(',').flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(Number(first) >= 1 && length >= 1 && length <= MOST_SIZES))
      throw new InvalidArgumentError(
        `Give sizes from 1 up, as a range of at most ${MOST_SIZES} such as 2-20, or a list such as 10,20,40,80.`,
      );
    return Array.from({ length }, (_, at) => Number(first) + at);
  });
  return [...new Set(sizes)].sort((a, b) => a - b);
}
