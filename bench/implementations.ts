/** What is compared, as the scripts that put each in place. */
import { pathToFileURL } from 'node:url';
import { inRoot } from '../scripts/lib/paths.ts';
import { bundle } from '../tests/engines/bundles.ts';
import { REMOVE_INTL, type Engine, type EngineName } from '../tests/engines/engines.ts';
import { bundleFormatJs } from './formatjs.ts';
import type { Job } from './workload.ts';

/** The last two run on Node alone. */
export const PEERS = ['FormatJS', 'native', 'ICU4X'] as const;

export type Peer = (typeof PEERS)[number];
export type Implementation = 'intl402' | Peer;

export interface RunOptions {
  readonly rounds: number;
  readonly peers: readonly Peer[];
  /** Whether the best sample counts, and not the median. */
  readonly takesBest: boolean;
  /** Whether to print what each implementation's first call gave. */
  readonly verbose: boolean;
}

/** A figure for each implementation that has one. */
export type Figures = Partial<Record<Implementation, number>>;

export interface Comparison {
  readonly name: string;
  readonly job?: Job;
  readonly isCharted: boolean;
  readonly figures: Figures;
}

export interface Contender {
  readonly name: Implementation;
  readonly scripts: readonly string[];
  /** For the engine. */
  readonly flags?: readonly string[];
}

/** Hermes optimises as for a release build. QuickJS's own WebAssembly is fully compiled before anything is timed. */
export const OPTIMIZING_FLAGS: Partial<Record<EngineName, string[]>> = {
  hermes: ['-O'],
  quickjs: ['--no-liftoff', '--no-wasm-lazy-compilation'],
};

const BASE_LOCALES = ['en', 'de'];

/** The polyfills have all their services and zones, and run with the host's Intl removed. */
export async function prepareContenders(
  engine: Engine,
  moreLocales: readonly string[],
  peers: readonly Peer[],
): Promise<Contender[]> {
  const locales = [...new Set([...BASE_LOCALES, ...moreLocales])];
  const contenders: Contender[] = [{ name: 'intl402', scripts: [REMOVE_INTL, bundleOurs(locales)] }];
  if (peers.includes('FormatJS')) {
    contenders.push({ name: 'FormatJS', scripts: [REMOVE_INTL, await bundleFormatJs(engine.name, locales)] });
  }
  if (engine.name !== 'node26') return contenders;
  if (peers.includes('native')) contenders.push({ name: 'native', scripts: [] });
  if (peers.includes('ICU4X')) {
    const loader = pathToFileURL(inRoot('bench/in-engine/load-icu4x.js'));
    contenders.push({ name: 'ICU4X', scripts: [], flags: [`--import=${loader.href}`] });
  }
  return contenders;
}

export function bundleOurs(moreLocales: readonly string[], features = 'all'): string {
  return bundle({ locales: [...new Set([...BASE_LOCALES, ...moreLocales])].join(','), features, force: true });
}

export function bundleWithAllData(): string {
  return bundle({ locales: 'all', calendars: 'all', collations: 'all', force: true });
}
