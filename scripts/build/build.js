import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleCommand, bundleLibrary } from './bundle.js';
import { playgroundPage } from './bundle-playground.js';

const dist = fileURLToPath(new URL('../../dist', import.meta.url));
await bundleCommand(dist);
await bundleLibrary(dist);
writeFileSync(join(dist, 'playground.html'), await playgroundPage());
