/** `npm run size [-- --compare]`: fails when a script or an app is over its budget, or over the ceiling of a known miss. */
import { parseArgs } from 'node:util';
import { runCommand } from '../scripts/lib/command-line.ts';
import { compareApps, findFault, formatSizes, measureApps, measureScripts } from './budgets.ts';

await runCommand(async () => {
  const { compare } = parseArgs({ options: { compare: { type: 'boolean' } } }).values;
  const scripts = measureScripts();
  const apps = compare ? await compareApps() : measureApps();
  console.log(`${formatSizes('Script for en', scripts)}\n\n${formatSizes('App', apps)}`);
  const faults = [...scripts, ...apps].flatMap((size) => findFault(size) ?? []);
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
});
