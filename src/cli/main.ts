#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../formula/input-error.js';
import { fileError } from '../support/files.js';
import { productVersion } from '../support/package-files.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { listenForInterrupts } from './interrupt.js';
import { withFormulaLast } from './negated-argument.js';
import { addExamples } from './options.js';
import { reportBadInput, warn, writeOut } from './output.js';
import { refuseRepeatedFlags } from './repeated-flags.js';

/** Each has a file in commands/ that exports `define`. Only the one that runs is loaded. */
const COMMANDS = {
  decide: 'say whether formulas are valid, with a checked proof or countermodel',
  check: 'check the certificates of "decide --json --certificate", and proofs that a walk never ends',
  eval: 'say where a formula holds in your own model, and why',
  generate: 'print generated formulas',
  fuzz: 'generate formulas, decide them and cross-check the answers',
  walk: "follow one chain of layers of the paper's search, in IS4 or IK4",
  explore: 'follow every chain of layers of a formula, and say whether all of them end',
  census: 'explore every formula up to a size, and report how the layers grow',
  hunt: 'search for formulas and walks whose layers keep growing',
  judge: 'try a loop rule on all known walks and witnesses, then fuzz and hunt with it',
  bench: 'measure time and work, and compare them with a baseline',
  reduce: 'make a finding smaller',
  replay: 'run findings again',
  merge: 'join the shards of a run',
  report: 'redraw the report of a run, or draw the history of several benchmark runs',
  playground: 'write a web page that decides and walks, and works offline',
  convert: 'write formulas in another syntax',
};

async function main(words: readonly string[]): Promise<void> {
  const program = new Command('birel')
    .description(
      'Decides the fifteen logics of the intuitionistic modal cube, from IK to IS5, and fuzzes, hunts and benchmarks deciders.',
    )
    .version(productVersion())
    .configureOutput({ writeOut })
    .exitOverride();
  addExamples(program, [
    "birel decide '[]~~a -> ~~[]a'",
    "birel decide '[]a -> a' --logic all",
    'birel fuzz --duration 30',
    'birel help decide',
  ]);
  const wanted = words[0] === 'help' ? words[1] : words[0];
  let arranged = words;
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await import(`./commands/${name}.ts`)).define(command);
    refuseRepeatedFlags(command);
    if (name === words[0]) arranged = [name, ...withFormulaLast(words.slice(1), command)];
  }
  await program.parseAsync(arranged, { from: 'user' });
}

function fail(thrown: unknown): void {
  const error = fileError(thrown);
  if (error instanceof CommanderError) {
    // Commander has printed its message already.
    if (error.exitCode !== 0) raiseExitStatus(EXIT.badInput);
  } else if (error instanceof InputError) {
    reportBadInput(error);
  } else {
    warn(`internal error, please report it: ${error instanceof Error ? error.stack : error}`);
    raiseExitStatus(EXIT.finding);
  }
}

listenForInterrupts();
main(process.argv.slice(2)).catch(fail);
