/** The flags of a command that takes several tools. */
import type { Command } from 'commander';
import { SYNTAXES } from '../../formats/write-problem.js';
import { InputError } from '../../formula/input-error.js';
import { flagName } from '../../runs/command-line.js';
import { joining } from '../repeated-flags.js';
import { addToolOptions, checkToolNotation, type ToolFlags } from './tool.js';

const FOR_EACH = ['tool', 'toolName', 'toolSyntax', 'toolValid', 'toolInvalid'] as const;

type NamedToolFlags = ToolFlags & { readonly toolName?: string };
/** A flag that is given more than once has a list. */
export type ToolsFlags = Omit<ToolFlags, (typeof FOR_EACH)[number]> & {
  readonly [Name in (typeof FOR_EACH)[number]]?: NamedToolFlags[Name] | NonNullable<NamedToolFlags[Name]>[];
};

export function addToolsFlags(command: Command): Command {
  addToolOptions(
    command,
    'another decider: a shell command that gets each formula on standard input and in $BIREL_FILE; may be repeated',
  );
  command.option('--tool-name <name>', 'what the report calls each tool, in order', (text) => text.trim());
  for (const option of command.options.filter((each) => FOR_EACH.some((name) => name === each.attributeName()))) {
    const parse = option.parseArg as (text: string) => string;
    option.argParser(
      joining((text: string, earlier?: string | string[]) =>
        earlier === undefined ? parse(text) : [earlier, parse(text)].flat(),
      ),
    );
  }
  return command;
}

/** A flag that is given once is for every tool, and one that is repeated is for each in order. */
export function flagsOfEachTool(flags: ToolsFlags): ToolFlags[] {
  const commands = [flags.tool ?? []].flat();
  if (commands.length === 0) return [];
  for (const name of FOR_EACH) {
    const { length } = [flags[name] ?? []].flat();
    if (length === 0 || length === commands.length || (length === 1 && name !== 'toolName')) continue;
    const cure = name === 'toolName' ? 'once for each' : 'once for all, or once for each';
    throw new InputError(
      `there are ${length} of --${flagName(name)} and ${commands.length} of --tool: give it ${cure}`,
    );
  }
  const names = [flags.toolName ?? []].flat();
  if (new Set([...names, 'birel', '']).size < names.length + 2)
    throw new InputError('each --tool-name must differ from the others and from "birel", and not be empty');
  const each = commands.map((tool, at): ToolFlags => {
    const own = <T>(given: T | T[]): T => (Array.isArray(given) ? given[at] : given);
    // An empty pattern keeps a tool's place in the list.
    const [toolValid, toolInvalid] = [flags.toolValid, flags.toolInvalid].map((given) => own(given) || undefined);
    return { ...flags, tool, toolSyntax: own(flags.toolSyntax), toolValid, toolInvalid };
  });
  const takesNotation = ({ toolSyntax = 'birel' }: ToolFlags): boolean => Boolean(SYNTAXES[toolSyntax].takesNotation);
  checkToolNotation(each.find(takesNotation) ?? each[0]);
  return each.map((own) => (takesNotation(own) ? own : { ...own, toolNotation: undefined }));
}
