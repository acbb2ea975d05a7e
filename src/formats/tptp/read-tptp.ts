/** A TPTP problem asks whether its premises together imply its conjecture or, if it has none, whether they are satisfiable. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { conjunction, type Formula, imp, not } from '../../formula/formula.js';
import { InputError } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';
import { checkLimits } from '../../syntax/limits.js';
import { OneModality } from '../../syntax/one-modality.js';
import type { Entry } from '../entry.js';
import { joinLines, type Line, readLines } from '../lines.js';
import { NEGATION_REMARK } from '../satisfiability/negated-entry.js';
import { readStatement, type Statement } from './statement.js';
import { expectedIn } from './status.js';
import { TptpTokens } from './tokens.js';

/** Files that include each other twice over could otherwise take exponential time. */
const MOST_INCLUDES = 1000;

interface Includes {
  readonly problemFile: string;
  readonly modality: OneModality;
  /** The files being read, outermost first. */
  readonly open: string[];
  count: number;
}

export async function readTptp(lines: AsyncIterable<Line>, file: string): Promise<Entry> {
  const text = await joinLines(lines);
  const modality = new OneModality();
  const statements = await readStatements(text, file, { problemFile: file, modality, open: [], count: 0 });
  const conjecture = soleStatement(statements, 'conjecture');
  const subject = conjecture ?? statements.find(({ role }) => role === 'premise');
  if (subject === undefined) throw new InputError('holds no formula', { file, line: 1 });
  // Without modalities, the other worlds make no difference.
  const premises = (isGlobal: boolean): Formula[] =>
    statements.flatMap((each) =>
      each.role === 'premise' && (each.isGlobal && modality.isUsed) === isGlobal ? each.formula : [],
    );
  const [local, global] = [premises(false), premises(true)];
  if (conjecture?.isGlobal && modality.isUsed && local.length > 0)
    throw new InputError(
      'no one formula says that a global conjecture follows from local premises',
      conjecture.place(),
    );
  const formula = goalOf(local, conjecture?.formula);
  checkLimits(formula, subject.place);
  const named = soleStatement(statements, 'logic')?.logic;
  const logic = named?.system;
  return {
    name: basename(file).replace(/\.(p|tptp|qmf|nxf)$/i, ''),
    formula,
    globalPremises: global.length === 0 ? undefined : global,
    place: { file, line: subject.place().line },
    logic,
    lackedSystem: logic === undefined ? named?.name : undefined,
    ...(conjecture === undefined && { isNegated: true, remark: NEGATION_REMARK }),
    expected: expectedIn(text, { isModal: modality.isUsed, hasConjecture: conjecture !== undefined, named: logic }),
  };
}

function goalOf(premises: readonly Formula[], conjecture: Formula | undefined): Formula {
  if (conjecture === undefined) return not(conjunction(premises));
  return premises.length === 0 ? conjecture : imp(conjunction(premises), conjecture);
}

function soleStatement<Role extends Statement['role']>(
  statements: readonly Statement[],
  role: Role,
): (Statement & { role: Role }) | undefined {
  const [first, second] = statements.filter((each): each is Statement & { role: Role } => each.role === role);
  if (second === undefined) return first;
  throw new InputError(`several ${role}s, ${quoted(first.name)} and ${quoted(second.name)}: keep one`, second.place());
}

async function readStatements(text: string, file: string, includes: Includes): Promise<Statement[]> {
  const tokens = new TptpTokens(text, file);
  const statements: Statement[] = [];
  while (tokens.current !== '') {
    if (tokens.current === 'include') {
      for (const statement of await readInclude(tokens, file, includes)) statements.push(statement);
    } else {
      statements.push(readStatement(tokens, includes.modality));
    }
  }
  return statements;
}

async function readInclude(tokens: TptpTokens, file: string, includes: Includes): Promise<Statement[]> {
  const fail = tokens.failHere();
  tokens.take();
  tokens.expect('(');
  const target = tokens.takeName();
  const selection = tokens.accept(',') && !tokens.accept('*') ? readSelection(tokens) : undefined;
  tokens.expect(')');
  tokens.expect('.');

  const folders = [dirname(file), dirname(includes.problemFile), process.env.TPTP].filter(
    (folder) => folder !== undefined,
  );
  const candidates = isAbsolute(target) ? [target] : folders.map((folder) => join(folder, target));
  const path = candidates.find(existsSync) ?? fail(`the included file ${quoted(target)} does not exist`);
  if (includes.open.includes(realpathSync(path))) fail(`${quoted(target)} includes itself`);
  if (++includes.count > MOST_INCLUDES) fail(`the problem is over the limit of ${MOST_INCLUDES} includes`);
  includes.open.push(realpathSync(path));
  const statements = await readStatements(await joinLines(readLines(path)), path, includes);
  includes.open.pop();
  if (selection === undefined) return statements;

  const present = new Set(statements.map(({ name }) => name));
  for (const name of selection) if (!present.has(name)) fail(`${quoted(target)} has no formula named ${quoted(name)}`);
  return statements.filter(({ name }) => selection.has(name));
}

function readSelection(tokens: TptpTokens): Set<string> {
  const names = new Set<string>();
  tokens.expect('[');
  do names.add(tokens.takeName());
  while (tokens.accept(','));
  tokens.expect(']');
  return names;
}
