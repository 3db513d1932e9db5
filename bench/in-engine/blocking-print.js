// Node queues what a full pipe cannot take. turns.ts needs `print` to wait instead, as it does in a shell.
import { writeFileSync } from 'node:fs';

console.log = (text) => writeFileSync(1, `${text}\n`);
