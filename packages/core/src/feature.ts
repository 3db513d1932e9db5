/** The installer. */
import { defineToStringTag } from './builtins.ts';
import { isObject } from './conversions.ts';
import { globalObject } from './global-object.ts';
import { getCanonicalLocales } from './locale-list.ts';
import { defineHidden, type Dictionary } from './records.ts';

/** A part of the package that can be installed, and named in `intl402 bundle --features`. */
export interface Feature {
  readonly prerequisites: readonly Feature[];
  /** What it puts on `Intl`. */
  readonly members: Readonly<Record<string, unknown>>;
  /** What a bundled script adds to the global `intl402`, besides the members. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** Whether the host lacks it or gets it wrong. */
  readonly shouldPolyfill: () => boolean;
  /** Replaces the locale-aware methods of other built-ins that rest on it. */
  readonly installMethods: (() => void) | undefined;
}

function openIntl(): Dictionary<unknown> {
  if (!isObject(globalObject.Intl)) {
    const intl = {};
    defineToStringTag(intl, 'Intl');
    defineHidden(globalObject, 'Intl', intl);
  }
  return globalObject.Intl as Dictionary<unknown>;
}

/** Installs `features` and their prerequisites: all of them with `force`, else those that the host needs. */
export function install(features: readonly Feature[], force: boolean): void {
  const intl = openIntl();
  if (force || !intl.getCanonicalLocales) defineHidden(intl, 'getCanonicalLocales', getCanonicalLocales);
  for (const feature of features) {
    install(feature.prerequisites, force);
    if (!force && !feature.shouldPolyfill()) continue;
    for (const name of Object.keys(feature.members)) defineHidden(intl, name, feature.members[name]);
    feature.installMethods?.();
  }
}
