/** The user's own prover decides the same problem or, if it is a classical one, the negative translation. */

import { z } from 'zod';
import { notationSchema } from '../../formats/option-schemas.js';
import { SYNTAX_NAMES } from '../../formats/write-problem.js';
import { negativeTranslation } from '../../formula/translate.js';
import { canSettle, isAnswer, runTool, type Tool, toolIn } from '../../tool/outside-tool.js';
import { offTheClock } from '../../workers/serve.js';
import { evidenceIn, type Oracle } from './oracle.js';

export const toolSchema: z.ZodType<Tool> = z.object({
  command: z.string(),
  syntax: z.enum(SYNTAX_NAMES),
  notation: notationSchema.optional(),
  seconds: z.number().positive(),
  valid: z.string().optional(),
  invalid: z.string().optional(),
});

interface ToolCheck {
  readonly oracle: 'tool';
  readonly tool: Tool;
  /** A campaign only counts a time-out. Whoever reduces a formula wants it kept. */
  readonly isTimeoutAFault?: boolean;
}

export const outsideTool: Oracle<ToolCheck> = {
  plan({ settings }) {
    const tool = toolIn(settings);
    return [tool !== undefined && { oracle: 'tool', tool }];
  },
  async consult({ tool, isTimeoutAFault }, { problem, decision: own, decideOther, cells }) {
    const isTranslated = !canSettle(tool, problem);
    const asked = isTranslated ? { ...problem, formula: negativeTranslation(problem.formula) } : problem;
    const reply = await offTheClock(() => runTool(tool, asked));
    cells.tool = reply.said;
    cells.tool_ms = reply.ms;
    if (reply.said === 'crash') {
      const signature = reply.what;
      return {
        kind: 'tool-crash',
        signature,
        message: reply.lastWords ? `${signature}: ${reply.lastWords}` : signature,
      };
    }
    if (reply.said === 'timeout' && isTimeoutAFault) {
      const signature = 'the tool runs out of time';
      return { kind: 'tool-timeout', signature, message: `${signature}, under a limit of ${tool.seconds} s` };
    }
    // Its own column says what it did instead.
    if (!isAnswer(reply.said)) return 'abstains';
    const decision = isTranslated ? await decideOther(asked) : own;
    if (decision.verdict === 'unknown') return 'abstains';
    if (reply.said === decision.verdict) return 'agrees';
    const certificate = decision.verdict === 'valid' ? 'proof' : 'countermodel';
    const [claim, objection] = [`the tool says ${reply.said}`, `but there is a checked ${certificate}`];
    const signature = `${claim}, ${objection}`;
    const message = isTranslated ? `${claim} of the negative translation, ${objection}` : signature;
    return { kind: 'tool-disagreement', signature, message, ...(!isTranslated && evidenceIn(decision)) };
  },
};
