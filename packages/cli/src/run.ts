/** The `intl402` command, apart from the process that it runs in. */
import { parseFlags } from './arguments.ts';
import { bundle } from './bundle.ts';
import { HELP } from './help.ts';
import type { Installation } from './installation.ts';
import { slice } from './slicing/slice.ts';
import { unknownName, UsageError } from './usage-error.ts';

/** Returns what to print. Throws a UsageError, having written nothing, if an argument is wrong. */
export function run(installation: Installation, args: readonly string[]): string {
  const [command, ...flags] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return HELP;
  if (command === '--version' || command === '-v') return installation.version;
  if (command === 'bundle') return bundle(installation, parseFlags(flags, true));
  if (command === 'slice') return slice(installation, parseFlags(flags, false));
  if (args.length === 0 || command.startsWith('-')) throw new UsageError('Start with a command: bundle or slice');
  throw unknownName('command', command, ['bundle', 'slice']);
}
