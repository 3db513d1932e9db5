/** What is compared, as the scripts that put each in place. */
import { bundle } from '../tests/engines/bundles.ts';
import { REMOVE_INTL, type Engine, type EngineName } from '../tests/engines/engines.ts';
import { bundleFormatJs } from './formatjs.ts';

export type Implementation = 'intl402' | 'FormatJS' | 'native';

/** A figure for each implementation that has one. */
export type Figures = Partial<Record<Implementation, number>>;

export interface Comparison {
  readonly name: string;
  readonly hasTargets: boolean;
  readonly figures: Figures;
}

export interface Contender {
  readonly name: Implementation;
  readonly scripts: readonly string[];
}

/** Hermes optimises as for a release build. QuickJS's own WebAssembly is fully compiled before anything is timed. */
export const OPTIMIZING_FLAGS: Partial<Record<EngineName, string[]>> = {
  hermes: ['-O'],
  quickjs: ['--no-liftoff', '--no-wasm-lazy-compilation'],
};

const BASE_LOCALES = ['en', 'de'];

/** The polyfills have all their services and zones, and run with the host's Intl removed. */
export async function prepareContenders(engine: Engine, moreLocales: readonly string[]): Promise<Contender[]> {
  const locales = [...new Set([...BASE_LOCALES, ...moreLocales])];
  const polyfills: Contender[] = [
    { name: 'intl402', scripts: [REMOVE_INTL, bundleOurs(locales)] },
    { name: 'FormatJS', scripts: [REMOVE_INTL, await bundleFormatJs(engine.name, locales)] },
  ];
  return engine.name === 'node26' ? [...polyfills, { name: 'native', scripts: [] }] : polyfills;
}

export function bundleOurs(moreLocales: readonly string[] | 'all', features = 'all'): string {
  const locales = moreLocales === 'all' ? 'all' : [...new Set([...BASE_LOCALES, ...moreLocales])].join(',');
  return bundle({ locales, features, force: true });
}
