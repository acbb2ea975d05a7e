/** An outside decider: a shell command that gets one formula on standard input. */
import { spawn } from 'node:child_process';
import { orInputError } from '../formats/entry.js';
import { type Syntax, writeProblem } from '../formats/write-problem.js';
import { InputError } from '../formula/input-error.js';
import type { Problem } from '../formula/logic.js';
import { quoted } from '../formula/user-text.js';

export interface Tool {
  readonly command: string;
  readonly syntax: Syntax;
  readonly seconds: number;
  /** Regular expressions for its answers, where they are not the usual ones. */
  readonly valid?: string;
  readonly invalid?: string;
}

/** `skipped` is for a formula that the tool's syntax cannot express, and `silent` for output with no answer in it. */
export type ToolReply =
  | { readonly said: 'valid' | 'invalid' | 'unknown' | 'timeout' | 'silent' | 'skipped' }
  | { readonly said: 'crash'; readonly ending: string; readonly lastWords: string };

const USUAL = {
  valid: /^\s*(valid\b|unsat\s*$)|SZS status (Theorem|Unsatisfiable)\b/im,
  invalid: /^\s*(invalid\b|sat\s*$)|SZS status (CounterSatisfiable|Satisfiable)\b/im,
  unknown: /^\s*(unknown|timeout)\b|SZS status|interrupted by timeout/im,
};

/** Node fires a longer one at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const KEPT_OUTPUT = 1 << 20;

/** The background job waits on a pipe that only we hold open, so the group ends even if we are killed outright. */
const WITH_LIFELINE = '{ read _ <&3; kill -s KILL 0; } >/dev/null 2>&1 & exec /bin/sh -c "$0" 3<&-';

export function answerPattern(source: string): RegExp {
  try {
    return new RegExp(source, 'm');
  } catch (error) {
    throw new InputError(`${quoted(source)} is no regular expression: ${(error as Error).message}`);
  }
}

/** The formula never becomes part of the command. Throws an `InputError` if the shell cannot start the command. */
export async function askTool(tool: Tool, problem: Problem): Promise<ToolReply> {
  const text = orInputError(() => writeProblem(problem, tool.syntax));
  if (text instanceof InputError) return { said: 'skipped' };
  const { output, errors, status, isLate } = await execute(tool, `${text}\n`, problem.logic);
  // "invalid" goes first, as a pattern for "valid" easily matches it too.
  for (const said of ['invalid', 'valid'] as const) {
    if ((tool[said] === undefined ? USUAL[said] : answerPattern(tool[said])).test(output)) return { said };
  }
  if (isLate) return { said: 'timeout' };
  if (USUAL.unknown.test(`${output}\n${errors}`)) return { said: 'unknown' };
  const lastWords = errors.trim().split('\n').at(-1)?.slice(0, 200) ?? '';
  if (status === 126 || status === 127)
    throw new InputError(`the tool ${quoted(tool.command)} cannot be run: ${lastWords}`);
  return status === 0
    ? { said: 'silent' }
    : { said: 'crash', ending: typeof status === 'number' ? `status ${status}` : status, lastWords };
}

interface Execution {
  output: string;
  errors: string;
  status: number | string;
  isLate: boolean;
}

function execute({ command, seconds }: Tool, input: string, logic: string): Promise<Execution> {
  const child = spawn('/bin/sh', ['-c', WITH_LIFELINE, command], {
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    env: { ...process.env, BIREL_LOGIC: logic },
  });
  const execution: Execution = { output: '', errors: '', status: 0, isLate: false };
  const endGroup = (): void => {
    try {
      process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const abandon = (): void => {
    execution.isLate = true;
    endGroup();
    // A process that has left the group could hold the pipes open.
    for (const stream of child.stdio) stream?.destroy();
  };
  const timer = setTimeout(abandon, Math.min(seconds * 1000, LONGEST_TIMER_MS));
  for (const [stream, field] of [
    [child.stdout, 'output'],
    [child.stderr, 'errors'],
  ] as const) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      // Answers stand at the start or at the end.
      const text = execution[field] + chunk;
      execution[field] =
        text.length > 2 * KEPT_OUTPUT ? `${text.slice(0, KEPT_OUTPUT / 2)}\n${text.slice(-KEPT_OUTPUT / 2)}` : text;
    });
  }
  // A tool may answer without reading its input.
  child.stdin.on('error', () => {}).end(input);
  child.on('exit', endGroup);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, endedBy) => {
      clearTimeout(timer);
      resolve({ ...execution, status: endedBy ?? code ?? 0 });
    });
  });
}
