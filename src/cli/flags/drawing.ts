/** The flags that go with `--draw`. */
import { type Command, Option } from 'commander';
import { parseWidth, takesWidth } from '../../render/pictures/width.js';
import { asArgument, refuseFlags } from '../options.js';

export function widthOption(): Option {
  return new Option(
    '--width <length>',
    'the most that --draw tikz or latex may take, such as 12cm or 0.8\\textwidth (default: the text of an A4 article)',
  ).argParser(asArgument(parseWidth));
}

export function refuseIdleWidth(command: Command, drawing: string | undefined): void {
  if (!takesWidth(drawing)) refuseFlags(command, ['width'], 'needs --draw tikz or latex');
}
