/** `npm run test262:setup [-- --from DIR]` */
import { parseArgs } from 'node:util';
import { runCommand, userPath } from '../scripts/lib/command-line.ts';
import { setUpSuite, SUITE_FOLDER } from './checkout.ts';

await runCommand(() => {
  const { from } = parseArgs({ options: { from: { type: 'string' } } }).values;
  setUpSuite(from && userPath(from));
  console.log(`test262 is in ${SUITE_FOLDER}`);
  return true;
});
