/** What a service constructor declares: https://tc39.es/ecma402/#sec-internal-slots */
import type { DataKind, LocaleData } from '../data/locale-data.ts';
import { registry } from '../data/registry.ts';
import type { Gap } from '../data/shared-types.ts';
import { ownSection, type Sections } from '../data/slice.ts';
import { createCache, type Cache } from '../es5/cache.ts';
import type { Dictionary } from '../es5/records.ts';
import { isKnownMember } from './locale-index.ts';
import type { AvailableLocales } from './matchers.ts';

/** The result of ResolveLocale. It is cached and shared: never change it. */
export interface ResolvedLocale {
  readonly locale: string;
  readonly data: LocaleData;
  /** The value of each relevant extension key. */
  readonly values: Readonly<Dictionary<string | null>>;
  /** Equal for equal data and values: the start of a key for a cache of plans. */
  readonly cacheKey: string;
}

/** The gaps are kept with the result, as each formatter that has them may go to the host. */
export interface Resolution {
  readonly resolved: ResolvedLocale;
  readonly gaps: readonly Gap[];
  /** If no requested locale matched: the `describeDefaults` for which it holds. */
  readonly defaults: string | undefined;
}

/** The options' values for the service's extension keys, in their order. Null overrides the tag's value. */
export type KeyOptions = readonly (string | null | undefined)[];

/** Adds the extension keys to a result that has none, from the requested tag's `keywords` and the options. */
export type KeyResolver = (bare: ResolvedLocale, keywords: Dictionary<string>, options: KeyOptions) => ResolvedLocale;

export interface Service extends DataKind, AvailableLocales {
  /** The constructor's name. */
  readonly name: string;
  /** Undefined for a service without [[RelevantExtensionKeys]]. */
  readonly resolveKeys: KeyResolver | undefined;
  readonly resolutions: Cache<Resolution>;
}

export function defineService(
  name: string,
  kind: string,
  root: Sections,
  resolveKeys?: KeyResolver,
  needsNoSlices = false,
): Service {
  // A function, since another copy of the code may have another index of locales.
  const lacks = (id: string): boolean => isKnownMember(ownSection(root, 'lacks') || '', id);
  registry.services[name] ||= { kind, needsNoSlices, lacks };
  return { name, kind, root, resolveKeys, needsNoSlices, lacks, resolutions: createCache(128, registry) };
}
