/** The start of the script that `intl402 bundle` writes. */
import { setDefaultLocale } from './default-locale.ts';
import { install, type Feature } from './feature.ts';
import { globalObject } from './global-object.ts';
import { getCanonicalLocales } from './locale-list.ts';
import { onMissingData } from './missing-data.ts';
import { defineValue } from './records.ts';
import { registerSlices } from './registry.ts';
import type { Slice } from './slice.ts';

function copy(target: object, source: Readonly<Record<string, unknown>>): void {
  for (const name of Object.keys(source)) defineValue(target, name, source[name]);
}

function expose(target: object, features: readonly Feature[]): void {
  for (const feature of features) {
    expose(target, feature.prerequisites);
    copy(target, feature.members);
    copy(target, feature.helpers);
  }
}

export function start(features: readonly Feature[], slices: readonly Slice[], force: boolean): void {
  registerSlices(slices);
  install(features, force);
  const helpers = (globalObject.intl402 ??= {}) as object;
  copy(helpers, { getCanonicalLocales, onMissingData, setDefaultLocale });
  expose(helpers, features);
}
