/** The start of the script that `intl402 bundle` writes. */
import { registerSlices } from '../data/available.ts';
import { onMissingData } from '../data/missing-data.ts';
import { scriptHelpers as helpers } from '../data/registry.ts';
import type { Slice } from '../data/slice.ts';
import { dataVersions } from '../data/versions.ts';
import { globalObject } from '../es5/global-object.ts';
import { defineValue, hasOwn } from '../es5/records.ts';
import { loadLocale } from '../loading/load-locale.ts';
import { setDataSource } from '../loading/set-data-source.ts';
import { getCanonicalLocales } from '../locales/locale-list.ts';
import { setDefaultLocale } from '../locales/set-default-locale.ts';
import type { Feature } from './feature.ts';
import { isSupported } from './is-supported.ts';
import { canDefine } from './replace.ts';

// A script takes one of these, and carries nothing of the other.
export { installForced } from './install-forced.ts';
export { install } from './install.ts';

/** What an earlier script has put there stays, as it does on Intl. */
function copy(target: object, source: Readonly<Record<string, unknown>>): void {
  for (const name of Object.keys(source)) {
    if (!hasOwn(target, name)) defineValue(target, name, source[name]);
  }
}

function expose(target: object, features: readonly Feature[]): void {
  for (const feature of features) {
    expose(target, feature.prerequisites);
    copy(target, feature.members);
    copy(target, feature.helpers);
  }
}

/** `loaders` are those for the opt-in data that the features can use. */
export function start(
  features: readonly Feature[],
  loaders: Feature['helpers'],
  slices: readonly Slice[],
  install: (features: readonly Feature[]) => void,
): void {
  registerSlices(slices);
  install(features);
  // They are not added to the global's own value, which in a page may be an element with this id.
  copy(helpers, {
    dataVersions,
    getCanonicalLocales,
    isSupported,
    loadLocale,
    onMissingData,
    setDataSource,
    setDefaultLocale,
  });
  copy(helpers, loaders);
  expose(helpers, features);
  if (canDefine(globalObject, 'intl402')) defineValue(globalObject, 'intl402', helpers);
}
