// Builds, and first installs the tools for that if they are missing, as in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });

if (!existsSync(new URL('../../node_modules/.bin/esbuild', import.meta.url)))
  run('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund');
run('npm run --global=false --silent build');

// To install a git URL, npm runs `npm install` in a clone, with _PACOTE_NO_PREPARE_ set, and later deletes the clone.
// Under --global that inner command inherits the flag. So it installs no tools, and leaves a link to the doomed clone
// where the package should go. A copy takes the link's place.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'birel');
  if (lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) {
    unlinkSync(installed);
    run('npm install --global --install-links --ignore-scripts --no-audit --no-fund .');
  }
}
