import { expect, test } from 'vitest';
import { blocks, shell } from '../support/readme.js';

// The npm commands would rebuild what the other tests are running; scripts/check-package.sh runs those.
const COMMANDS = blocks('sh').flatMap((text) => text.split('\n').filter((line) => line.startsWith('birel ')));

test.each(COMMANDS)('%s', (line) => {
  // A hunt without a rule is meant to find something.
  expect(shell(line)).toMatchObject({ status: line.startsWith('birel hunt') ? 1 : 0, stderr: '' });
});
