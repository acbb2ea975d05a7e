import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';
import { playgroundPage } from './bundle-playground.js';

await bundle(fileURLToPath(new URL('../dist', import.meta.url)));
writeFileSync(new URL('../dist/playground.html', import.meta.url), await playgroundPage());
