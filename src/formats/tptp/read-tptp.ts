/** A TPTP problem asks whether its premises together imply its conjecture. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { conjunction, type Formula, imp } from '../../formula/formula.js';
import { InputError } from '../../formula/input-error.js';
import { checkLimits } from '../../formula/limits.js';
import { isPaperLogic } from '../../formula/logic.js';
import { OneModality } from '../../formula/one-modality.js';
import { quoted } from '../../formula/user-text.js';
import type { Entry } from '../entry.js';
import { joinLines, type Line, readLines, type Warn } from '../lines.js';
import { readStatement, type Statement } from './statement.js';
import { expectedIn } from './status.js';
import { TptpTokens } from './tokens.js';

/** Files that include each other twice over could otherwise take exponential time. */
const MOST_INCLUDES = 1000;

interface Includes {
  readonly problemFile: string;
  readonly warn: Warn;
  readonly modality: OneModality;
  /** The files being read, outermost first. */
  readonly open: string[];
  count: number;
}

export async function readTptp(lines: AsyncIterable<Line>, file: string, warn: Warn): Promise<Entry> {
  const text = await joinLines(lines);
  const modality = new OneModality();
  const statements = await readStatements(text, file, { problemFile: file, warn, modality, open: [], count: 0 });
  const conjecture = soleStatement(statements, 'conjecture');
  if (conjecture === undefined) throw new InputError('the problem has no conjecture', { file, line: 1 });
  // Without modalities, the other worlds make no difference.
  const premises = (isGlobal: boolean): Formula[] =>
    statements.flatMap((each) =>
      each.role === 'premise' && (each.isGlobal && modality.isUsed) === isGlobal ? each.formula : [],
    );
  const [local, global] = [premises(false), premises(true)];
  if (conjecture.isGlobal && modality.isUsed && local.length > 0)
    throw new InputError(
      'no one formula says that a global conjecture follows from local premises',
      conjecture.place(),
    );
  const formula = local.length === 0 ? conjecture.formula : imp(conjunction(local), conjecture.formula);
  checkLimits(formula, conjecture.place);
  const named = soleStatement(statements, 'logic')?.logic;
  const logic = named?.system;
  return {
    name: basename(file).replace(/\.(p|tptp|qmf|nxf)$/i, ''),
    formula,
    globalPremises: global.length === 0 ? undefined : global,
    place: { file, line: conjecture.place().line },
    // Scripts rely on it that S4 and K4 overrule --logic, and that other systems do not.
    ...(logic && isPaperLogic(logic) ? { logic } : { suggestedLogic: logic }),
    remark: named && !logic ? `its logic ${named.name} is not known as one of the cube, so --logic chooses` : undefined,
    expected: expectedIn(text, modality.isUsed, logic),
  };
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
  const selection = tokens.accept(',') ? readSelection(tokens) : undefined;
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
  const statements = await readStatements(await joinLines(readLines(path, includes.warn)), path, includes);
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
