/** A TPTP problem asks whether its premises together imply its conjecture. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { conjunction, type Formula, imp } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import { checkLimits } from '../formula/limits.js';
import { quoted } from '../formula/user-text.js';
import type { Entry } from './entry.js';
import { type Line, readLines, type Warn } from './lines.js';
import { readTptpFormula } from './tptp-formula.js';
import { TptpTokens } from './tptp-tokens.js';

const PREMISE_ROLES = ['axiom', 'hypothesis', 'definition', 'assumption', 'lemma', 'theorem', 'corollary'];
/** Files that include each other twice over could otherwise take exponential time. */
const MOST_INCLUDES = 1000;

interface Statement {
  readonly name: string;
  readonly role: string;
  readonly formula: Formula;
  readonly place: () => Place;
}

interface Includes {
  readonly problemFile: string;
  readonly warn: Warn;
  /** The files being read, outermost first. */
  readonly open: string[];
  count: number;
}

export async function readTptp(lines: AsyncIterable<Line>, file: string, warn: Warn): Promise<Entry> {
  const text = await joined(lines);
  const statements = await readStatements(text, file, { problemFile: file, warn, open: [], count: 0 });
  const [conjecture, second] = statements.filter(({ role }) => role === 'conjecture');
  if (conjecture === undefined) throw new InputError('the problem has no conjecture', { file, line: 1 });
  if (second !== undefined) {
    throw new InputError(
      `several conjectures, ${quoted(conjecture.name)} and ${quoted(second.name)}: keep one`,
      second.place(),
    );
  }
  const premises = statements.filter(({ role }) => role !== 'conjecture').map(({ formula }) => formula);
  const formula = premises.length === 0 ? conjecture.formula : imp(conjunction(premises), conjecture.formula);
  checkLimits(formula, conjecture.place);
  const name = basename(file).replace(/\.(p|tptp)$/i, '');
  return { name, formula, place: { file, line: conjecture.place().line }, expected: expectationOf(text) };
}

async function joined(lines: AsyncIterable<Line>): Promise<string> {
  const texts: string[] = [];
  for await (const { text } of lines) texts.push(text);
  return texts.join('\n');
}

async function readStatements(text: string, file: string, includes: Includes): Promise<Statement[]> {
  const tokens = new TptpTokens(text, file);
  const statements: Statement[] = [];
  while (tokens.current !== '') {
    if (tokens.current === 'include') {
      for (const statement of await readInclude(tokens, file, includes)) statements.push(statement);
    } else {
      statements.push(readFof(tokens));
    }
  }
  return statements;
}

function readFof(tokens: TptpTokens): Statement {
  if (/^(cnf|tff|thf|tcf|tpi|qmf)$/.test(tokens.current)) tokens.fail(`"${tokens.current}" is not read, only "fof"`);
  const place = tokens.mark();
  tokens.expect('fof');
  tokens.expect('(');
  const name = tokens.takeName();
  tokens.expect(',');
  const role = tokens.current;
  if (role === 'negated_conjecture') {
    tokens.fail('the role "negated_conjecture" is refused: refuting the negation proves a formula only classically');
  }
  if (role !== 'conjecture' && !PREMISE_ROLES.includes(role)) {
    tokens.fail(`the role ${quoted(role)} is none of conjecture, ${PREMISE_ROLES.join(', ')}`);
  }
  tokens.take();
  tokens.expect(',');
  const formula = readTptpFormula(tokens);
  if (tokens.accept(',')) skipAnnotations(tokens);
  tokens.expect(')');
  tokens.expect('.');
  return { name, role, formula, place };
}

function skipAnnotations(tokens: TptpTokens): void {
  for (let depth = 0; tokens.current !== '' && (depth > 0 || tokens.current !== ')'); ) {
    const token = tokens.take();
    depth += Number(token === '(') - Number(token === ')');
  }
}

async function readInclude(tokens: TptpTokens, file: string, includes: Includes): Promise<Statement[]> {
  const place = tokens.mark();
  const fail = (problem: string): never => {
    throw new InputError(problem, place());
  };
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
  const statements = await readStatements(await joined(readLines(path, includes.warn)), path, includes);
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

/** ILTP's header gives the intuitionistic status. TPTP's own `Status` line is the classical one. */
function expectationOf(text: string): Entry['expected'] {
  const intuitionistic = /^%[ \t]*Status[ \t]*\(intuit\.\)[ \t]*:[ \t]*(\S+)/im.exec(text)?.[1].toLowerCase();
  const classical = /^%[ \t]*Status[ \t]*:[ \t]*(\S+)/im.exec(text)?.[1].toLowerCase();
  return (_logic, translated) => {
    if (intuitionistic === 'theorem' || (translated && classical === 'theorem')) return 'valid';
    if (classical === 'countersatisfiable' || (!translated && intuitionistic === 'non-theorem')) return 'invalid';
    return undefined;
  };
}
