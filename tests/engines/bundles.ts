/** Scripts made by the built `intl402 bundle` command, kept until the next build that changes something. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { hash } from '../../scripts/build/steps.ts';
import { UsageError } from '../../scripts/lib/command-line.ts';
import { COMMAND_FILE, inRoot } from '../../scripts/lib/paths.ts';
import { outputOf } from '../../scripts/lib/processes.ts';

/** The command's flags, such as `{ locales: 'en,de', features: 'NumberFormat', force: true }`. */
export type BundleFlags = Readonly<Record<string, string | true>>;

/** The stamps hold the hash of every input of the build. */
function hashBuild(): string {
  if (!existsSync(inRoot(COMMAND_FILE))) throw new UsageError('The package is not built. Run `npm run build`');
  return hash(...readdirSync(inRoot('.stamps')).map((stamp) => readFileSync(inRoot('.stamps', stamp))));
}

function openCache(): string {
  const cache = inRoot('.cache/bundles');
  const build = hashBuild();
  mkdirSync(join(cache, build), { recursive: true });
  for (const folder of readdirSync(cache)) {
    if (folder !== build) rmSync(join(cache, folder), { recursive: true, force: true });
  }
  return join(cache, build);
}

/** The path of the script. */
export function bundle(flags: BundleFlags): string {
  const args = Object.entries(flags).flatMap(([name, value]) => (value === true ? `--${name}` : [`--${name}`, value]));
  const file = join(openCache(), `${hash(...args)}.js`);
  if (existsSync(file)) return file;
  // Tests run in parallel, and none may see half a file.
  const unfinished = `${file}.${process.pid}.js`;
  const command = [inRoot(COMMAND_FILE), 'bundle', ...args, '--out', unfinished];
  outputOf('intl402 bundle', spawnSync(process.execPath, command, { encoding: 'utf8' }));
  renameSync(unfinished, file);
  return file;
}
