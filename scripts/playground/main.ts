/** `npm run playground [-- --port N]`: puts the playground together and serves it. */
import { parseArgs } from 'node:util';
import { runCommand, wholeNumber } from '../lib/command-line.ts';
import { COMMAND_FILE, inRoot } from '../lib/paths.ts';
import { serve } from './server.ts';
import { writeSite } from './site.ts';

await runCommand(async () => {
  const { values } = parseArgs({ options: { port: { type: 'string', default: '0' } } });
  const folder = inRoot('.cache/playground');
  writeSite(inRoot(COMMAND_FILE), folder);
  const { url } = await serve(folder, wholeNumber('--port', values.port, 0));
  console.log(`The playground is at ${url}\nAny static host can serve ${folder} as it is.`);
  return true;
});
