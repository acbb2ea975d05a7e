/** An outside decider: a shell command that gets one formula, and what its output and its ending mean. */

import { constants } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { SYNTAXES, type Syntax, writeProblem } from '../formats/write-problem.js';
import { InputError, orInputError } from '../formula/input-error.js';
import type { Problem, Verdict } from '../formula/logic.js';
import { FormulaStore } from '../formula/store.js';
import { quoted } from '../formula/user-text.js';
import { followsFromItsTranslation } from '../kernel/stability.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { type Execution, runCommand } from './run-command.js';

export interface Tool {
  readonly command: string;
  readonly syntax: Syntax;
  readonly notation?: UserNotation;
  readonly seconds: number;
  /** Regular expressions for its answers, where they are not the usual ones. */
  readonly valid?: string;
  readonly invalid?: string;
}

/** As the flags give it. */
export interface ToolSettings {
  readonly tool?: string;
  readonly toolSyntax?: Syntax;
  readonly toolNotation?: UserNotation;
  readonly toolTimeout?: number;
  readonly toolValid?: string;
  readonly toolInvalid?: string;
  readonly timeout?: number;
}

export const DEFAULT_TOOL_SECONDS = 5;

export function toolIn(settings: ToolSettings): Tool | undefined {
  const { tool: command, toolSyntax: syntax = 'birel', toolValid: valid, toolInvalid: invalid } = settings;
  const seconds = settings.toolTimeout ?? settings.timeout ?? DEFAULT_TOOL_SECONDS;
  return command === undefined
    ? undefined
    : { command, syntax, notation: settings.toolNotation, seconds, valid, invalid };
}

/** `skipped` is for a formula that the tool's syntax cannot express, and `silent` for output with no answer in it. */
export type ToolReply = { readonly ms?: number } & (
  | { readonly said: 'valid' | 'invalid' | 'unknown' | 'timeout' | 'silent' | 'skipped' }
  | { readonly said: 'crash'; readonly what: string; readonly lastWords: string }
);

/** As SMT solvers and the SAT competition's print it. Such a tool looks for a countermodel, so `sat` is invalid. */
const OF_SOLVERS = {
  valid: /^\s*(unsat|s[ \t]+unsatisfiable)\s*$/im,
  invalid: /^\s*(sat|s[ \t]+satisfiable)\s*$/im,
};

/** The statuses are those of the SZS ontology. */
const USUAL = {
  valid: /^\s*valid\b|SZS status (Theorem|Unsatisfiable|ContradictoryAxioms|Tautology)\b/im,
  invalid: /^\s*invalid\b|SZS status ((Finitely)?(Counter)?Satisfiable|CounterTheorem)\b/im,
  error: /SZS status \w*Error\b.*/i,
  timeout: /^\s*timeout\s*$|SZS status Timeout\b|interrupted by timeout/im,
  unknown: /^\s*((s[ \t]+)?unknown|timeout)\b|SZS status/im,
};

/** Only for the syntaxes that hold the negation. Under any other, the word may be about the formula itself. */
const ON_NEGATION = {
  valid: /^\s*unsatisfiable\.?\s*$/im,
  invalid: /^\s*satisfiable\.?\s*$/im,
};

/** Such a line begins like an answer, and is none: "Invalid input", "unknown option", "valid options are". */
const COMPLAINT =
  /^[ \t]*((invalid|valid|unknown)[ \t]+(input|syntax|option|flag|argument|parameter|command|usage|choice|value|token|char|symbol|operator|connective|expression|identifier|file|format|logic|read|write|free|mem)|(invalid|unknown)\b.*\berror\b).*$/gim;

/** Provers that are built on SAT solvers end with 10 and 20. Like grep, many end with 1 when they find no proof. */
const NORMAL_STATUSES: Record<'valid' | 'invalid', readonly (number | string)[]> = {
  valid: [0, 10, 20],
  invalid: [0, 1, 10, 20],
};

/** In the SAT competition, 10 is satisfiable and 20 unsatisfiable. These go against the solver's words. */
const CONTRARY_STATUS = { valid: 10, invalid: 20 };

/** A prover that gives up may well end by another signal: cvc5 aborts at its own time limit. */
const FAULTS: readonly (number | string)[] = ['SIGSEGV', 'SIGBUS', 'SIGILL', 'SIGFPE'];

/** By a soft limit of `ulimit -t`, by an alarm, and by the command `timeout`. */
const OUT_OF_TIME: readonly (number | string)[] = ['SIGXCPU', 'SIGALRM', 'SIGVTALRM', 124];

export function isAnswer(said: string | undefined): said is Verdict {
  return said === 'valid' || said === 'invalid';
}

export function answerPattern(source: string): RegExp {
  try {
    return new RegExp(source, 'm');
  } catch (error) {
    throw new InputError(`${quoted(source)} is no regular expression: ${(error as Error).message}`);
  }
}

/** The formula never becomes part of the command. Throws an `InputError` if the shell cannot start the command. */
export async function runTool(tool: Tool, problem: Problem, signal?: AbortSignal): Promise<ToolReply> {
  const text = orInputError(() => writeProblem(problem, tool.syntax, tool.notation));
  if (text instanceof InputError) return { said: 'skipped' };
  const { extension } = SYNTAXES[tool.syntax];
  const execution = await runCommand({ ...tool, text: `${text}\n`, extension, logic: problem.logic, signal });
  return { ...replyIn(execution, tool), ms: execution.ms };
}

/** As `runTool`, for a problem that the tool may be unable to settle. Its `valid` is then `unknown`. */
export async function askTool(tool: Tool, problem: Problem, signal?: AbortSignal): Promise<ToolReply> {
  const reply = await runTool(tool, problem, signal);
  return reply.said === 'valid' && !canSettle(tool, problem) ? { ...reply, said: 'unknown' } : reply;
}

/** A classical prover's countermodel is always one of ours, but its proof is enough only for some formulas. */
export function canSettle({ syntax }: Tool, { formula }: Problem): boolean {
  if (!SYNTAXES[syntax].isClassical) return true;
  const store = new FormulaStore();
  return followsFromItsTranslation(store, store.add(formula));
}

function replyIn(execution: Execution, tool: Tool): ToolReply {
  const [output, errors] = [execution.output, execution.errors].map((text) => stripVTControlCharacters(text));
  const status = signalBehind(execution.status) ?? execution.status;
  const isLate =
    execution.isLate || OUT_OF_TIME.includes(status) || (status === 'SIGKILL' && execution.wasNearProcessorLimit);
  const lastWords = (errors.trim() || output.trim()).split('\n').at(-1)?.slice(0, 200) ?? '';
  const ended = `ended with ${typeof execution.status === 'number' ? 'status ' : ''}${execution.status}`;
  // "invalid" goes first, as a pattern for "valid" easily matches it too.
  const said = (['invalid', 'valid'] as const).find((answer) =>
    tool[answer] === undefined
      ? USUAL[answer].test(output.replace(COMPLAINT, '')) ||
        OF_SOLVERS[answer].test(output) ||
        (SYNTAXES[tool.syntax].isNegated && ON_NEGATION[answer].test(output))
      : answerPattern(tool[answer]).test(output),
  );
  if (said !== undefined) {
    const isContrary = status === CONTRARY_STATUS[said] && tool[said] === undefined && OF_SOLVERS[said].test(output);
    if (isLate || (NORMAL_STATUSES[said].includes(status) && !isContrary)) return { said };
    return { said: 'crash', what: `the tool answered, and then ${ended}`, lastWords };
  }
  const words = `${output}\n${errors}`.replace(COMPLAINT, '');
  const error = USUAL.error.exec(words);
  if (error) return { said: 'crash', what: 'the tool reported an error', lastWords: error[0].slice(0, 200) };
  if (isLate) return { said: 'timeout' };
  const excuse = (['timeout', 'unknown'] as const).find((kind) => USUAL[kind].test(words));
  if (excuse !== undefined && !FAULTS.includes(status)) return { said: excuse };
  if (status === 126 || status === 127)
    throw new InputError(`the tool ${quoted(tool.command)} cannot be run: ${lastWords}`);
  return status === 0 ? { said: 'silent' } : { said: 'crash', what: `the tool ${ended} and no answer`, lastWords };
}

/** A shell reports a command's death by signal n as the status 128 + n. */
function signalBehind(status: number | string): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => status === 128 + number)?.[0];
}
