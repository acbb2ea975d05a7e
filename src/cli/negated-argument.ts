/** A formula may start with `-`, as in `-(p & -p)`, and commander would take it for a flag. */
import type { Command } from 'commander';

const FLAG = /^(-[A-Za-z][\w-]*|--[A-Za-z]|--[A-Za-z][\w-]+(=.*)?)$/s;
/** It is a formula only if there is no other. `-h` and `-V` are flags. */
const NEGATED_LETTER = /^--?(?![hV]$)[A-Za-z]\d*$/;

/** The words after the command's name, with such a formula moved behind `--`. */
export function withFormulaLast(words: readonly string[], command: Command): readonly string[] {
  if (!command.registeredArguments[0]?.name().includes('formula') || words.includes('--')) return words;
  const loose: number[] = [];
  for (let at = 0; at < words.length; at++) {
    const option = command.options.find(({ long }) => long === words[at]);
    if (option?.required) at++;
    else if (option === undefined && (!FLAG.test(words[at]) || NEGATED_LETTER.test(words[at]))) loose.push(at);
  }
  const word = loose.length === 1 ? words[loose[0]] : '';
  const isMistypedFlag = FLAG.test(word) && words.some((each) => /^--file(=|$)/.test(each));
  return /^-./s.test(word) && !isMistypedFlag ? [...words.toSpliced(loose[0], 1), '--', word] : words;
}
