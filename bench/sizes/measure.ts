/** The sizes of scripts and of apps. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from '../../tests/engines/bundles.ts';
import { runBundleOf, type Release } from '../implementations.ts';
import { BASELINE, OURS, type Measured } from '../results/rows.ts';
import { APPS, bundleApp, SCRIPTS, type App, type Script } from './apps.ts';

/** In bytes. */
export interface Size {
  readonly title: string;
  readonly minified: number;
  readonly gzipped: number;
}

export function measureSize(item: App | Script, release?: Release): Size {
  let code: Uint8Array;
  if ('imports' in item) {
    code = bundleApp(item, release?.folder);
  } else {
    const flags = { locales: 'en', features: item.features };
    code = readFileSync(release ? runBundleOf(release, flags) : bundle(flags));
  }
  return { title: item.title, minified: code.length, gzipped: gzipSync(code).length };
}

/** Undefined for an app whose imports that release lacks. */
export function measureEarlier(item: App | Script, release: Release): Size | undefined {
  return 'isNew' in item ? undefined : measureSize(item, release);
}

export function measureSizeRows(releases: readonly Release[]): Measured[] {
  const baseline = releases.find(({ name }) => name === BASELINE);
  return [...APPS, ...SCRIPTS].flatMap((item) => {
    const [ours, earlier] = [measureSize(item), baseline && measureEarlier(item, baseline)];
    return (['minified', 'gzipped'] as const).map((kind) => ({
      name: `${item.title}, ${kind}`,
      unit: 'bytes',
      figures: { [OURS]: ours[kind], ...(earlier && { [BASELINE]: earlier[kind] }) },
    }));
  });
}
