/** What is compared, as the scripts that put each in place. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError, userPath } from '../scripts/lib/command-line.ts';
import { outputOf, scratchPath } from '../scripts/lib/processes.ts';
import { bundle, type BundleFlags } from '../tests/engines/bundles.ts';
import { REMOVE_INTL, type Engine } from '../tests/engines/engines.ts';
import { bundleFormatJs } from './formatjs.ts';
import { lowerQuartile } from './median.ts';
import { OURS } from './results/rows.ts';
import { preload } from './turns.ts';

/** The last two run on Node alone. */
export const PEERS = ['FormatJS', 'native', 'ICU4X'] as const;

export type Peer = (typeof PEERS)[number];

/** A built checkout of an earlier release. */
export interface Release {
  /** The name of its folder. */
  readonly name: string;
  readonly folder: string;
}

export interface RunOptions {
  readonly rounds: number;
  readonly peers: readonly Peer[];
  readonly earlier: readonly Release[];
  /** Whether the workloads were picked by name. Earlier releases then run them all, and not only those that name them. */
  readonly isFiltered: boolean;
  /** Whether the best sample counts, and not the lower quartile. */
  readonly takesBest: boolean;
  /** Whether to print what each implementation's first call gave. */
  readonly verbose: boolean;
}

/** The figure that counts, of the times that the rounds gave. */
export function summarize(times: readonly number[], { takesBest }: RunOptions): number {
  return takesBest ? Math.min(...times) : lowerQuartile(times);
}

export interface Contender {
  readonly name: string;
  readonly scripts: readonly string[];
  /** For the engine. */
  readonly flags?: readonly string[];
}

function withBaseLocales(more: readonly string[]): string[] {
  return [...new Set(['en', 'de', ...more])];
}

/** The polyfills have all their services and zones, and run with the host's Intl removed. */
export async function prepareContenders(
  engine: Engine,
  moreLocales: readonly string[],
  peers: readonly Peer[],
): Promise<Contender[]> {
  const locales = withBaseLocales(moreLocales);
  const contenders: Contender[] = [{ name: OURS, scripts: [REMOVE_INTL, bundleOurs(locales)] }];
  if (peers.includes('FormatJS')) {
    contenders.push({ name: 'FormatJS', scripts: [REMOVE_INTL, await bundleFormatJs(engine.name, locales)] });
  }
  if (engine.name !== 'node26') return contenders;
  if (peers.includes('native')) contenders.push({ name: 'native', scripts: [] });
  if (peers.includes('ICU4X')) contenders.push({ name: 'ICU4X', scripts: [], flags: [preload('load-icu4x.js')] });
  return contenders;
}

export function bundleOurs(moreLocales: readonly string[], features = 'all'): string {
  return bundle({ locales: withBaseLocales(moreLocales).join(','), features, force: true });
}

export const ALL_DATA_FLAGS: BundleFlags = { locales: 'all', calendars: 'all', collations: 'all', force: true };

export function bundleWithAllData(): string {
  return bundle(ALL_DATA_FLAGS);
}

const COMMAND = 'dist/cli.js';

export function openRelease(path: string): Release {
  const folder = userPath(path);
  if (!existsSync(join(folder, COMMAND))) throw new UsageError(`${folder} has no ${COMMAND}. Run \`npm ci\` there`);
  return { name: basename(folder), folder };
}

/** The path of the script that the release's own `intl402 bundle` writes. */
export function runBundleOf({ folder }: Release, flags: BundleFlags): string {
  const script = scratchPath('earlier.js');
  const args = Object.entries(flags).map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
  const command = [join(folder, COMMAND), 'bundle', ...args, '--out', script];
  outputOf('intl402 bundle', spawnSync(process.execPath, command, { encoding: 'utf8' }));
  return script;
}

/** As `bundleOurs`, unless `flags` say otherwise. */
export function bundleEarlier(release: Release, moreLocales: readonly string[], flags?: BundleFlags): string {
  return runBundleOf(release, { locales: withBaseLocales(moreLocales).join(','), force: true, ...flags });
}
