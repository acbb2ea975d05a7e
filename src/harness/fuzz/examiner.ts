/** Runs whole trials from the parent process, where a hang, a death and an outside tool can all be watched. */
import { parseFormula } from '../../formula/parse.js';
import { TaskFailure } from '../pool/worker-process.js';
import type { Workers } from '../workers.js';
import { type Examination, emptyExamination } from './examine.js';
import { type Fault, gistOf } from './fault.js';
import { askTool, type ToolAnswer } from './tool.js';
import type { Trial } from './trial.js';

export interface FullExamination extends Examination {
  readonly toolSaid?: ToolAnswer['said'];
}

export async function examineInWorker(workers: Workers, trial: Trial): Promise<Examination> {
  const output = await workers.run('examine', trial, { seconds: trial.hangSeconds, isUrgent: true });
  if (!(output instanceof TaskFailure)) return output;
  const { kind, message } = output;
  return { ...emptyExamination(), reason: message, fault: { kind, signature: gistOf(message), message } };
}

/** A tool takes a worker's place while it runs, so that it has a core to itself. */
export async function withToolsOpinion(
  workers: Workers,
  trial: Trial,
  examination: Examination,
): Promise<FullExamination> {
  const { tool, logic } = trial;
  if (tool === undefined || examination.fault !== undefined) return examination;
  const answer = await workers.occupy(
    (signal) => askTool(tool, { formula: parseFormula(trial.formula), logic }, signal),
    true,
  );
  const confirmedBy = [
    ...examination.confirmedBy,
    ...(answer.said === examination.verdict && answer.said !== 'unknown' ? ['tool'] : []),
  ];
  return { ...examination, confirmedBy, toolSaid: answer.said, fault: toolFault(answer, examination) };
}

export async function examineFully(workers: Workers, trial: Trial): Promise<FullExamination> {
  return withToolsOpinion(workers, trial, await examineInWorker(workers, trial));
}

function toolFault(answer: ToolAnswer, { verdict, countermodel }: Examination): Fault | undefined {
  if (answer.said === 'crash') {
    const signature = `the tool ended with ${answer.ending} and no answer`;
    return {
      kind: 'tool-crash',
      signature,
      message: answer.lastWords ? `${signature}: ${answer.lastWords}` : signature,
      checks: [],
    };
  }
  if ((answer.said !== 'valid' && answer.said !== 'invalid') || verdict === 'unknown' || verdict === answer.said)
    return undefined;
  const message = `the tool says ${answer.said}, but there is a checked ${verdict === 'valid' ? 'proof' : 'countermodel'}`;
  return { kind: 'tool-disagreement', signature: message, message, countermodel, checks: [] };
}
