// Lets `npm start` and `npm test` work on a fresh clone. Installing builds too, through the `prepare` script.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const installed = existsSync(new URL('../node_modules/.bin/vitest', import.meta.url));
execSync(installed ? 'npm run --silent build' : 'npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit' });
