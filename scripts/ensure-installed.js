// Lets `npm start` and `npm test` work in a fresh clone. They build next, so no install script needs to.
import { fileURLToPath } from 'node:url';
import { ensureInstalled } from './lib/install.js';

if (!ensureInstalled(fileURLToPath(new URL('..', import.meta.url)), ['--ignore-scripts'])) process.exitCode = 1;
